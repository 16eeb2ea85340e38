"""What a class's pieces say of one property of one wood, beside Table 2."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from math import ceil
from statistics import fmean
from typing import NamedTuple

from calculations.lab.bending_test import ADVISED_STICKS, is_believable
from calculations.lab.specimens import MEASURED, MODULUS
from calculations.timber import WOODS
from calculations.worked.digits import USUAL_DIGITS, format_number
from calculations.worked.expression import exceeds
from calculations.worked.units import STRESS, UnitSystem

ENOUGH_PIECES = ADVISED_STICKS


class Point(NamedTuple):
    value: float
    is_own: bool = False
    is_excluded: bool = False


@dataclass(frozen=True)
class Scatter:
    wood: str
    key: str  # The property's.
    points: Sequence[Point]
    safety_factor: float
    adopted: float | None = None  # The class's mean, if sheets use one in place of Table 2's.

    @property
    def label(self) -> str:
        return MEASURED[self.key].label

    @cached_property
    def counted(self) -> list[float]:
        return [each.value for each in self.points if not each.is_excluded]

    @property
    def tabled(self) -> float:
        return float(getattr(WOODS[self.wood], self.key))

    @property
    def in_use(self) -> float:
        return self.adopted or self.tabled

    @property
    def allowed(self) -> float | None:
        """The method divides a strength by the safety factor, and never the modulus."""
        return None if self.key == MODULUS else self.in_use / self.safety_factor

    @property
    def is_unsafe(self) -> bool:
        """Whether a piece that counts broke under less than is allowed."""
        return bool(self.allowed and self.lowest and exceeds(self.allowed, self.lowest))

    @property
    def far_off(self) -> list[float]:
        """The counted pieces that are far enough from Table 2 to be a slip."""
        return sorted(each for each in self.counted if not is_believable(each / self.tabled))

    @property
    def lowest(self) -> float | None:
        return min(self.counted, default=None)

    @cached_property
    def mean(self) -> float | None:
        """Rounded as a sheet shows it, so that a student who copies it has the very number."""
        if len(self.counted) < ENOUGH_PIECES:
            return None
        return float(f"{fmean(self.counted):.{USUAL_DIGITS}g}")

    def sentences(self, units: UnitSystem) -> Iterator[str]:
        """What it shows, and what that says about the safety factor."""

        def show(value: float) -> str:
            return STRESS.show(value, units, USUAL_DIGITS)

        def beside_table(value: float) -> str:
            return f"{show(value)}, or {value / self.tabled:,.0%} of Table 2’s"

        count, lowest = len(self.counted), self.lowest
        if self.mean is None:
            yield (
                f"With {count or 'no'} piece{'' if count == 1 else 's'} to count, it is too early "
                f"for a mean: test {ENOUGH_PIECES - count} more."
            )
        else:
            yield f"The mean of {count} pieces is {beside_table(self.mean)}."
        if lowest is None:
            return
        which = "The lowest" if count > 1 else "That piece"
        yield f"{which} had {beside_table(lowest)}."
        if self.allowed is None:
            yield (
                "No safety factor divides the modulus. A piece that is less stiff than the value "
                "on your sheet sags more, and buckles sooner."
            )
        else:
            if self.adopted:
                yield f"Sheets use the adopted mean, {show(self.adopted)}, in place of Table 2’s."
            yield from self._about_margin(lowest, self.allowed, show(self.allowed))

    def _about_margin(self, lowest: float, allowed: float, shown: str) -> Iterator[str]:
        factor = f"A safety factor of {self.safety_factor:g} allows {shown}"
        if self.is_unsafe:
            yield f"{factor}, and it broke under less. Unless a reading is wrong, that is unsafe."
            return
        value = "the adopted value" if self.adopted else "Table 2’s value"
        if exceeds(self.in_use, lowest):
            needed = ceil(round(100 * self.in_use / lowest, 6)) / 100
            yield (
                f"A table holds only a mean, and this piece would have broken at {value}. "
                f"It alone calls for a safety factor of {needed:g}."
            )
        else:
            yield f"No piece that counts broke below {value}, but the next one may."
        yield (
            f"{factor}, and it had {format_number(lowest / allowed, 2)} times that. The margin is "
            "for the weaker piece that nobody tested, and for knots, damp and surprises."
        )
