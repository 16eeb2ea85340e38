"""What goes into the PDF of a whole bridge."""

from collections.abc import Mapping

from calculations.bridge.parts import BridgePart
from calculations.bridge.whole import WorkedBridge
from calculations.render.bridge_shop import shop_tables
from calculations.render.bridge_tables import anchorage_table, layout_facts, parts_table
from calculations.render.figures.bridge import drawing_of
from calculations.render.typeset import to_typeset
from calculations.solve import SCHOOL_METHOD
from classroom.pdf.render import PdfContent
from classroom.site.text import storable


def bridge_pdf_content(
    worked: WorkedBridge,
    title: str,
    subtitle: str = "",
    credits: Mapping[BridgePart, str] | None = None,
    *,
    is_short: bool = False,
) -> PdfContent:
    """`credits` are shown as they are, under each part's heading. The short one has no working."""
    joints = [
        (part, figure)
        for part, each in worked.parts.items()
        for figure in each.sheet.figures
        if figure.kind == "joint"
    ]
    drawing = drawing_of(worked)
    data = {
        "title": storable(title),
        "subtitle": storable(subtitle),
        "is_short": is_short,
        "rating": worked.rating._asdict(),
        "school_method": SCHOOL_METHOD,
        "drawing": {"svg": drawing.to_svg(), "description": drawing.describe()},
        "warnings": worked.warnings,
        "layout": layout_facts(worked),
        "tables": [parts_table(worked)._asdict(), anchorage_table(worked)._asdict()],
        "not_checked": worked.not_checked,
        "shop": [table._asdict() for table in shop_tables(worked)],
        "parts": [
            {
                "name": part.label,
                "size": each.size,
                "credit": storable((credits or {}).get(part, "")),
                "sheet": to_typeset(each.sheet),
            }
            for part, each in worked.parts.items()
        ],
        "pictures_of": [part.label for part, _ in joints],
    }
    figures = tuple(figure for _, figure in joints)
    return PdfContent(data, figures, worked.bridge.units, template="bridge.typ")
