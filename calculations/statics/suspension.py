"""The parts of a suspension bridge: hanger, chain, backstay and tower post."""

from math import atan2, degrees

from calculations.statics.loads import Loads
from calculations.statics.subsystem import Arrow, Subsystem, draw_free_body, work_total_load
from calculations.worked.actions import COMPRESSION, TENSION
from calculations.worked.expression import exceeds
from calculations.worked.fields import LENGTHS, ChoiceField, Group, QuantityField, Range
from calculations.worked.pad import Pad
from calculations.worked.quantity import Quantity, apply, sqrt, total
from calculations.worked.reader import Entry, InputReader
from calculations.worked.units import ANGLE, FORCE, NUMBER

SEVERAL = Range(NUMBER, 1, 100, whole=True)
PART = ChoiceField(
    "part",
    "Which part?",
    {"hanger": "Hanger", "chain": "Chain", "backstay": "Backstay", "tower": "Tower post"},
    as_cards=True,
)
SPAN = QuantityField("span", "Span", LENGTHS, hint="Tower to tower. The class’s model is 36 ft.")
SAG = QuantityField(
    "sag", "Sag", LENGTHS, hint="From the tower tops down to the chain’s lowest point."
)
CHAINS = QuantityField("chains", "Number of chains", SEVERAL, when_blank="2")
SPACING = QuantityField("hanger_spacing", "Hanger spacing", LENGTHS, hint="Along one chain.")
BACKSTAY_ANGLE = QuantityField(
    "backstay_angle", "Backstay angle", Range(ANGLE, 1, 89), hint="Below the horizontal."
)
POSTS = QuantityField("posts", "Posts under each chain end", SEVERAL, when_blank="1")

_UPRIGHT_PARTS = ("hanger", "tower")
_LEVEL_DECK = "The chains share the load equally, and the deck’s own stiffness carries none of it."
_PARABOLA = "Every load is spread evenly along the span, so each chain hangs as a parabola."
_SADDLE = "The chain rolls freely over the tower, so the level pull is the same on both sides."
ASSUMPTIONS = {
    "hanger": (
        _LEVEL_DECK,
        "A live load given as a weight stands all at this hanger’s place, unless marked as spread.",
    ),
    "chain": (_LEVEL_DECK, _PARABOLA),
    "backstay": (_LEVEL_DECK, _PARABOLA, _SADDLE),
    "tower": (_LEVEL_DECK, _PARABOLA, _SADDLE, "The posts under a chain’s end share it equally."),
}


def _for_parts(field: QuantityField, *parts: str) -> Group:
    return Group("subsystem", (field,), when=(("subsystem.part", parts),))


class Suspension(Subsystem):
    title = "Suspension bridge"
    groups = (
        Group("subsystem", (PART, SPAN, SAG, CHAINS)),
        _for_parts(SPACING, "hanger"),
        _for_parts(BACKSTAY_ANGLE, "backstay", "tower"),
        _for_parts(POSTS, "tower"),
    )
    own_weight_when = (("subsystem.part", _UPRIGHT_PARTS),)

    def __init__(self, table: InputReader) -> None:
        part = self.part = table.choice(PART)
        if not table.has(PART.key):
            table.need(PART.key, "the part of the bridge")
        self.span = table.quantity(SPAN)
        self.sag = self._within_span(table, table.quantity(SAG, needed=part != "hanger"))
        self.chains = table.quantity(CHAINS, 2)
        self.spacing = self._within_span(table, table.quantity(SPACING, needed=part == "hanger"))
        self.angle = table.quantity(BACKSTAY_ANGLE, needed=part in ("backstay", "tower"))
        self.posts = table.quantity(POSTS, 1)
        self.action = COMPRESSION if part == "tower" else TENSION
        self.adds_own_weight = part in _UPRIGHT_PARTS
        self.assumptions = ASSUMPTIONS[part]
        if part == "tower":
            self.usual_ends = ("fixed-free", "Nothing holds a tower’s top along the span.")

    def _within_span(self, table: InputReader, entry: Entry) -> Entry:
        if entry.value and self.span.value and exceeds(entry.value, self.span.value):
            span = table.report.show(self.span.value, self.span.measure)
            return table.reject(entry, f"This cannot be more than the span, {span}.")
        return entry

    def work_force(
        self, pad: Pad, loads: Loads, own_weight: Quantity | None, action: str
    ) -> Quantity:
        if self.span.value:
            pad.figure(
                "suspension",
                "geometry",
                part=self.part,
                span=self.span.value,
                sag=self.sag.value,
                hanger_spacing=self.spacing.value,
                backstay_angle=self.angle.value,
            )
        load = work_total_load(pad, loads)
        span = pad.given(self.span, "a", "Span")
        chains = pad.given(self.chains, "n", CHAINS.label)
        if self.part == "hanger":
            return self._work_hanger(pad, loads, load, span, chains, own_weight)

        why = "A chain’s pull comes from the loads on the whole span, so all are taken as spread."
        if not self.adds_own_weight:
            why += " Its own weight is not added here: list the chains as a dead load."
        pad.remark("spread_loads", "All loads are spread", why)
        level = pad.work(
            "level_pull",
            "H",
            FORCE,
            load * span / (8 * pad.given(self.sag, "f", "Sag") * chains),
            "Level pull in each chain",
            "It comes from moments on half the chain. The flatter the chain, the harder it pulls.",
        )
        if self.part == "chain":
            return self._work_chain(pad, level, self._work_upright(pad, load, chains))
        angle = pad.given(self.angle, "β", BACKSTAY_ANGLE.label)
        upright = self._work_upright(pad, load, chains)
        if self.part == "backstay":
            return self._work_backstay(pad, level, upright, angle)
        return self._work_tower(pad, level, upright, angle, own_weight)

    def _work_upright(self, pad: Pad, load: Quantity, chains: Quantity) -> Quantity:
        why = "Each end of each chain holds up an equal part of the load."
        return pad.work("upright_pull", "V", FORCE, load / (2 * chains), "Upright pull", why)

    def _work_hanger(
        self,
        pad: Pad,
        loads: Loads,
        load: Quantity,
        span: Quantity,
        chains: Quantity,
        own_weight: Quantity | None,
    ) -> Quantity:
        spacing = pad.given(self.spacing, "s", SPACING.label)
        standing = [weight for row, weight in loads.rows if not row.is_spread]
        carried = load * spacing / span
        if standing:
            why = "These may all stand at this one place on the deck."
            at_one_place = pad.work(
                "standing_load", "W_stand", FORCE, total(*standing), "Standing loads", why
            )
            why = "The rest lies evenly along the span."
            spread = pad.work(
                "spread_load", "W_spread", FORCE, load - at_one_place, "Spread loads", why
            )
            carried = spread * spacing / span + at_one_place
        why = "It holds up one spacing’s length of deck and what is on it, shared among the chains."
        deck = pad.work("deck_load", "W_hung", FORCE, carried / chains, "Load on one hanger", why)
        formula = deck + own_weight if own_weight else deck
        force = pad.work("member_force", "P", FORCE, formula, "Force in the hanger")
        weight = [Arrow("W_own", 270, own_weight)] if own_weight else []
        arrows = (Arrow("P", 90, force, TENSION), Arrow("W_hung", 270, deck), *weight)
        draw_free_body(pad, "the hanger, cut just under the chain", *arrows)
        return force

    def _work_chain(self, pad: Pad, level: Quantity, upright: Quantity) -> Quantity:
        why = "It is greatest at the tower, where the chain is steepest."
        formula = sqrt(level**2 + upright**2)
        force = pad.work("member_force", "P", FORCE, formula, "Force in the chain", why)
        draw_free_body(
            pad,
            "half of one chain, from its lowest point to the tower",
            Arrow("P", degrees(atan2(upright.value or 0, level.value or 0)), force, TENSION),
            Arrow("H", 180, level),
            Arrow("V", 270, upright),
        )
        return force

    def _work_backstay(
        self, pad: Pad, level: Quantity, upright: Quantity, angle: Quantity
    ) -> Quantity:
        why = "Its level part must match the chain’s, or the tower’s top would move."
        formula = level / apply("cos", angle)
        force = pad.work("member_force", "P", FORCE, formula, "Force in the backstay", why)
        tower = Arrow("tower", 90, upright + level * apply("tan", angle))
        _draw_saddle(
            pad, level, upright, Arrow("P", 180 + (angle.value or 0), force, TENSION), tower
        )
        return force

    def _work_tower(
        self,
        pad: Pad,
        level: Quantity,
        upright: Quantity,
        angle: Quantity,
        own_weight: Quantity | None,
    ) -> Quantity:
        why = "The chain pulls down on one side, and the backstay on the other."
        formula = upright + level * apply("tan", angle)
        top = pad.work("saddle_load", "N", FORCE, formula, "Load on the tower’s top", why)
        each = top / pad.given(self.posts, "m", POSTS.label)
        why = "Each post takes its part" + (", and its own weight." if own_weight else ".")
        formula = each + own_weight if own_weight else each
        force = pad.work("member_force", "P", FORCE, formula, "Force in the post", why)
        backstay = Arrow("backstay", 180 + (angle.value or 0), level / apply("cos", angle))
        _draw_saddle(pad, level, upright, backstay, Arrow("N", 90, top, COMPRESSION))
        return force


def _draw_saddle(pad: Pad, level: Quantity, upright: Quantity, *others: Arrow) -> None:
    chain = (Arrow("H", 0, level), Arrow("V", 270, upright))
    draw_free_body(pad, "the saddle on top of the tower", *chain, *others)
