"""What must hold of each reader: it gives a sound result or its own refusal, never a crash."""

import csv
import io
import json
import tomllib
from contextlib import suppress
from math import isfinite

from hypothesis import strategies as st
from openpyxl import Workbook

from calculations import ProblemError, solve, to_html
from calculations.advice import Original, advise
from calculations.answers.judging import judge_problem
from calculations.bridge.bridge import EXAMPLE_BRIDGE, read_bridge, work_bridge
from calculations.opinions.verdicts import consult
from calculations.problem_file import parse_problem
from calculations.render.bridge_result import bridge_result
from calculations.render.bridge_text import bridge_text
from calculations.render.result import to_result
from calculations.solve import attempt
from calculations.statics.truss.reading import EXAMPLE
from calculations.worked.parsing import TypingError, read_quantity
from calculations.worked.units import MEASURES, UnitSystem
from classroom.backups.restoring import check_backup
from classroom.photos.decoding import shrink
from classroom.photos.limits import MAX_SIDE
from classroom.rosters.columns import has_names
from classroom.rosters.layout import find_layout
from classroom.rosters.listing import Choices, list_students
from classroom.rosters.tables import read_file
from classroom.site.folders import FIXTURES
from classroom.site.refusal import RefusalError
from tests.classroom.backups.files import KEPT, pack, unpack
from tests.classroom.photos.files import FORMATS, exif_with, opened, quarters, saved
from tests.classroom.rosters.samples import ods, ods_row
from tests.fuzz.inputs import altered, amounts, repacked, spliced, typed

PROBLEMS = [file.read_bytes() for file in sorted((FIXTURES / "problems").glob("*.toml"))]
HEADINGS = ("First name", "Last name", "Name", "Student", "Email", "Student number", "Password", "")
CELLS = ("Zoë", "Varga, Csilla", "O'Neil", "z@example.org", "#007", "1.2E+8", "=A1", ",", "", "\0")
TYPED_PIECES = (
    *" ,;:\t\n\n()<>\"'-.#",
    "Al Reed",
    "de la",
    "VARGA",
    "Jr.",
    "z@example.org",
    "350118801",
)
TYPED_PIECES += ("To:", "Name", "Period 1", "Mr. ", "he/him", "1. ", " and ", "李")
TRUSS_PIECES = (*"ABCab0148,,;:=-.()\n\t   ", "pin", "roller", " at ", " and ", "x=", "ft", "1/2")
MARKS = (b'"', b",", b";", b"\t", b"\r", b"\n", b"\0", b"\xff\xfe", b"sep=", b"<", b"1e999", b"[")
MARKS += ("“".encode(), b" in", b":")


def check_quantity(text):
    for measure in MEASURES.values():
        for system in UnitSystem:
            with suppress(TypingError):
                assert isfinite(read_quantity(text, measure, system).value)


def check_truss(boxes):
    truss = {"kind": "truss", "bar": "A-C"} | {each.key: text for each, text in EXAMPLE.items()}
    to_html(attempt({"subsystem": truss | boxes}).sheet).encode()


def check_problem(content):
    try:
        problem = parse_problem(content)
        sheet = solve(problem)
        judge_problem(problem, sheet)
    except ProblemError:
        return
    advise(Original(problem))
    consult(problem, sheet)
    to_html(sheet).encode()
    json.dumps(to_result(sheet, None), allow_nan=False)


def check_bridge(content):
    with suppress(ProblemError):
        content = parse_problem(content)
    bridge, report = read_bridge(content)
    assert (bridge is None) == bool(report.faults)
    if bridge:
        worked = work_bridge(bridge)
        bridge_text(worked).encode()
        json.dumps(bridge_result(worked), allow_nan=False)


def check_class_list(content):
    with suppress(RefusalError):
        for table in read_file(content):
            columns = find_layout(table).columns
            for swapped in (False, True) if has_names(columns) else ():
                for student in list_students(table, Choices(columns, swapped=swapped)).students:
                    name = student.first_name + student.last_name
                    assert name.encode()
                    assert "\0" not in name + student.email + student.student_number


def check_backup_file(content):
    with suppress(RefusalError):
        assert check_backup(io.BytesIO(content)) >= 0


def check_photo(content):
    with suppress(RefusalError):
        jpeg = shrink(content)
        picture = opened(jpeg.content)
        picture.load()
        assert (picture.format, picture.size) == ("JPEG", (jpeg.width, jpeg.height))
        assert max(picture.size) <= MAX_SIDE
        assert not picture.getexif()


def _as_csv(rows, delimiter=",", encoding="utf-8"):
    text = io.StringIO()
    csv.writer(text, delimiter=delimiter).writerows(rows)
    return text.getvalue().encode(encoding, errors="replace")


def _class_lists():
    sample = [["First name", "Last name", "Student number"], ["Zoë", "Varga", 7], ["Al", "Ng", 8]]
    book, saved = Workbook(), io.BytesIO()
    for row in sample:
        book.active.append(row)
    book.save(saved)
    cell = st.sampled_from(CELLS) | typed
    rows = st.integers(1, 4).flatmap(
        lambda width: st.builds(
            lambda first, others: [first, *others],
            st.tuples(*[st.sampled_from(HEADINGS)] * width),
            st.lists(st.tuples(*[cell] * width), max_size=4),
        )
    )
    encodings = ("utf-8", "utf-16", "utf-16-le", "cp1252")
    return (
        st.builds(_as_csv, rows, st.sampled_from(",;\t"), st.sampled_from(encodings))
        | spliced([_as_csv(sample, encoding=each) for each in encodings], MARKS)
        | repacked(saved.getvalue(), MARKS)
        | repacked(ods("".join(ods_row(*row) for row in sample)), MARKS)
        | st.lists(st.sampled_from(TYPED_PIECES), max_size=20).map(
            lambda each: "".join(each).encode()
        )
    )


def _truss_boxes():
    words = st.lists(st.sampled_from(TRUSS_PIECES), max_size=16).map("".join)
    keys = st.sampled_from(("joints", "bars", "supports", "shares", "bar"))
    return st.dictionaries(keys, words | typed, min_size=1, max_size=2)


def _problems():
    parsed = [tomllib.loads(each.decode()) for each in PROBLEMS]
    return altered(parsed).map(lambda data: json.dumps(data).encode()) | spliced(PROBLEMS, MARKS)


def _bridges():
    as_json = altered([json.loads(json.dumps(EXAMPLE_BRIDGE))]).map(json.dumps).map(str.encode)
    return as_json | spliced([(FIXTURES / "bridge.toml").read_bytes()], MARKS)


def _backups():
    # One row of each table, less its large JSON, so that changes fall where they are checked.
    items = unpack(KEPT.read_bytes())
    small = [
        [{} if isinstance(cell, dict | list) else cell for cell in item] if is_row else item
        for before, item in zip([{}, *items], items, strict=False)
        if not (is_row := isinstance(item, list)) or isinstance(before, dict)
    ]
    return altered([small]).map(pack) | spliced([pack(small)])


def _photos():
    exif = exif_with(Orientation=6).tobytes()
    samples = [saved(quarters((16, 16)), kind, exif=exif) for kind in FORMATS]
    return spliced(samples, (b"\0", b"\xff", b"\xff\xff\xff\xff", b"\0\0\x10\0"))


READERS = {
    "quantities": (check_quantity, typed | amounts),
    "trusses": (check_truss, _truss_boxes()),
    "problems": (check_problem, _problems()),
    "bridges": (check_bridge, _bridges()),
    "class-lists": (check_class_list, _class_lists()),
    "photos": (check_photo, _photos()),
    "backups": (check_backup_file, _backups()),
}
