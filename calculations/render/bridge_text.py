"""A worked bridge as plain text, for a terminal."""

from itertools import zip_longest
from textwrap import wrap

from calculations.bridge.whole import WorkedBridge
from calculations.render.bridge_shop import shop_tables
from calculations.render.bridge_tables import Table, anchorage_table, layout_facts, parts_table
from calculations.render.text import WIDTH, paragraph, to_text
from calculations.solve import SCHOOL_METHOD

_INDENT, _GAP = "   ", "  "
_NARROWEST = 20


def bridge_text(worked: WorkedBridge) -> str:
    """The rating comes first, and each part's working last."""
    rating = ["The bridge", "=" * 10, *map(paragraph, [*worked.rating.sentences, SCHOOL_METHOD])]
    rating += [paragraph(each, " ! ") for each in worked.warnings]
    sections = [
        rating,
        _lines(Table("Dimensions and loads", (), list(layout_facts(worked)))),
        _lines(parts_table(worked)),
        _lines(anchorage_table(worked)),
        ["Not checked", *(paragraph(each, " - ") for each in worked.not_checked)],
        *map(_lines, shop_tables(worked)),
        *([to_text(each.sheet)] for each in worked.parts.values()),
    ]
    return "\n\n".join("\n".join(lines) for lines in sections)


def _lines(table: Table) -> list[str]:
    """The widest column is wrapped, if the table would be too wide."""
    rows = [table.headings, *table.rows] if table.headings else table.rows
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    while (
        sum(widths) + len(_INDENT + _GAP * (len(widths) - 1)) > WIDTH and max(widths) > _NARROWEST
    ):
        widths[widths.index(max(widths))] -= 1
    lines = [table.title]
    for row in rows:
        for cells in zip_longest(*map(wrap, row, widths), fillvalue=""):
            padded = (
                cell.rjust(widths[at]) if at in table.numbers else cell.ljust(widths[at])
                for at, cell in enumerate(cells)
            )
            lines.append((_INDENT + _GAP.join(padded)).rstrip())
    return lines + [paragraph(note, " - ") for note in table.notes]
