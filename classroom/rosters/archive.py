"""The zip of XML files that xlsx and ods both are, checked before anything is built from it."""

from collections import defaultdict
from xml.parsers import expat
from zipfile import ZipFile

from classroom.rosters import limits
from classroom.site.refusal import RefusalError

_ADVICE = "Save the class list’s sheet as CSV."


def survey(archive: ZipFile) -> dict[str, set[int]]:
    """Refuse what is past a limit. Give each part's hidden rows, which openpyxl does not."""
    # zipfile never unpacks more than the size that an entry declares.
    if sum(entry.file_size for entry in archive.infolist()) > limits.MAX_UNPACKED_BYTES:
        megabytes = limits.MAX_UNPACKED_BYTES // 10**6
        raise RefusalError(f"A workbook can unpack to {megabytes} MB at most. {_ADVICE}")
    parts = [entry for entry in archive.infolist() if entry.filename.endswith((".xml", ".rels"))]
    tags = (archive.read(entry) for entry in parts)
    if sum(xml.count(b"<") - xml.count(b"</") for xml in tags) > limits.MAX_XML_ELEMENTS:
        raise RefusalError(limits.TOO_MANY_CELLS)
    return defaultdict(set, {entry.filename: _hidden_rows(archive.read(entry)) for entry in parts})


def _hidden_rows(xml: bytes) -> set[int]:
    hidden = set()
    depth = row = 0

    def start(tag: str, attributes: dict[str, str]) -> None:
        nonlocal depth, row
        depth += 1
        if depth > limits.MAX_XML_DEPTH:
            raise RefusalError(f"This workbook’s XML is nested too deeply. {_ADVICE}")
        if depth == 3 and tag.rpartition(":")[2] == "row":
            row = int(float(attributes.get("r", row + 1)))
            if attributes.get("hidden") in ("1", "true"):
                hidden.add(row)

    def end(tag: str) -> None:
        nonlocal depth
        depth -= 1

    def refuse_entity(*declaration: object) -> None:
        raise ValueError("An entity could expand past every limit.")

    parser = expat.ParserCreate()
    parser.StartElementHandler, parser.EndElementHandler = start, end
    parser.EntityDeclHandler = refuse_entity
    if xml:  # LibreOffice writes an empty file for its keyboard settings.
        parser.Parse(xml, True)
    return hidden
