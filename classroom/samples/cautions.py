"""What a teacher must vouch for before the class's means are adopted."""

from collections.abc import Iterable, Iterator

from calculations.worked.units import UnitSystem
from classroom.samples.findings import Comparison
from classroom.samples.listing import show_stress
from classroom.site.revisions import digest

MAX_NAMED = 5


def cautions(rows: Iterable[Comparison], units: UnitSystem) -> Iterator[str]:
    """A mean that is itself far from Table 2's always counts a piece that is."""
    for row in (each for each in rows if each.mean):
        scatter = row.if_adopted
        name = f"{scatter.label} of {row.wood}"
        if far := scatter.far_off:
            named = "; ".join(show_stress(each, units) for each in far[:MAX_NAMED])
            more = f"; and {len(far) - MAX_NAMED} more" if len(far) > MAX_NAMED else ""
            yield f"{name}: the mean counts what may be a slip, far from Table 2: {named}{more}."
        if scatter.is_unsafe and scatter.allowed and scatter.lowest:
            yield (
                f"{name}: sheets would allow {show_stress(scatter.allowed, units)}, and a piece "
                f"broke at {show_stress(scatter.lowest, units)}. That is unsafe."
            )


def digest_of_cautions(rows: Iterable[Comparison]) -> str:
    """By which a tick vouches only for what its page showed. Blank if there are none."""
    found = list(cautions(rows, UnitSystem.IMPERIAL))
    return digest(found) if found else ""
