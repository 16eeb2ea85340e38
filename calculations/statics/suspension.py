"""The parts of a suspension bridge: hanger, chain, backstay and tower post."""

from math import atan2, degrees, radians, tan

from calculations.statics.loads import Loads, Split
from calculations.statics.subsystem import Arrow, Subsystem, draw_free_body, work_member_force
from calculations.worked.expression import exceeds
from calculations.worked.fields import LENGTHS, ChoiceField, Group, QuantityField, Range
from calculations.worked.keys import Action, PartKey, StepKey
from calculations.worked.pad import Line, Pad
from calculations.worked.quantity import Quantity, apply, greatest, sqrt
from calculations.worked.reader import Entry, InputReader
from calculations.worked.sheet import AlertKind, Omission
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

ANCHORAGE = "The anchorage. It must not slide or lift under the backstay’s pull."
_UPRIGHT_PARTS = ("hanger", "tower")
# With span over sag, or that times tan β for a tower, below this, mid-span is not the worst place.
_MID_SPAN_GOVERNS = 4
_LEVEL_DECK = (
    "The chains share a spread load equally, and the deck’s own stiffness carries none of it."
)
_STANDING = "A live weight stands all at the worst place, unless it is marked as spread."
_PARABOLA = "Every other load lies evenly along the span, and the sag does not change."
_SADDLE = "A saddle rolls freely on the tower’s top, so the level pull is the same on both sides."
_CHAIN = (_LEVEL_DECK, _STANDING, _PARABOLA)
ASSUMPTIONS = {
    "hanger": (_LEVEL_DECK, _STANDING),
    "chain": _CHAIN,
    "backstay": (*_CHAIN, _SADDLE),
    "tower": (*_CHAIN, _SADDLE, "The posts under a chain’s end share it equally."),
}


class Suspension(Subsystem):
    title = "Suspension bridge"
    groups = (
        Group("subsystem", (PART, SPAN, SAG, CHAINS)),
        Group("subsystem", (SPACING,)).only_for(PART, "hanger"),
        Group("subsystem", (BACKSTAY_ANGLE,)).only_for(PART, "backstay", "tower"),
        Group("subsystem", (POSTS,)).only_for(PART, "tower"),
    )
    may_fix_action = True
    standing_when = ()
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
        self.actions = (Action.COMPRESSION if part == "tower" else Action.TENSION,)
        self.adds_own_weight = part in _UPRIGHT_PARTS
        self.assumptions = ASSUMPTIONS[part]
        if part == "tower":
            self.usual_ends = ("fixed-free", "Nothing holds a tower’s top along the span.")

    def _within_span(self, table: InputReader, entry: Entry) -> Entry:
        return table.at_most(entry, self.span.value, "This cannot be more than the span, {}.")

    def work_force(self, pad: Pad, loads: Loads, action: Action) -> Quantity:
        if self.span.value:
            pad.figure(
                "suspension",
                PartKey.GEOMETRY,
                part=self.part,
                span=self.span.value,
                sag=self.sag.value,
                hanger_spacing=self.spacing.value,
                backstay_angle=self.angle.value,
                has_standing_load=bool(loads.standing_rows),
            )
        self._add_cautions(pad, loads)
        load = loads.work_total(pad)
        span, chains = pad.given(self.span, "L_span"), pad.given(self.chains, "n_chain")
        if self.part == "hanger":
            return _work_hanger(pad, loads, load, span, chains, pad.given(self.spacing, "s"))

        if not self.adds_own_weight:
            why = "Its own weight is not added here: list the chains as a dead load."
            pad.remark("spread_loads", title="The chains’ weight", why=why)
        sag = pad.given(self.sag, "f")
        level, upright = load * span / (8 * sag * chains), load / (2 * chains)
        if split := _work_one_chain(pad, loads, load, chains, "at mid-span"):
            level = (split.spread / 8 + split.standing / 4) * span / sag
            upright = (split.spread + split.standing) / 2
        level = pad.work(
            Line(StepKey.LEVEL_PULL, "H", FORCE, "Level pull in the chain"),
            level,
            why="It comes from moments on half the chain. The flatter the chain, the harder it "
            "pulls.",
        )
        angle = None if self.part == "chain" else pad.given(self.angle, "β")
        upright = pad.work(
            Line("upright_pull", "V", FORCE, "Upright pull"),
            upright,
            why="Each end of a chain holds up half of what hangs from it.",
        )
        if angle is None:
            return _work_chain(pad, level, upright)
        if self.part == "backstay":
            return _work_backstay(pad, level, upright, angle)
        return _work_tower(pad, loads, level, upright, angle, self.posts)

    def _add_cautions(self, pad: Pad, loads: Loads) -> None:
        span, sag, height = self.span.value, self.sag.value, pad.quantities[StepKey.LENGTH].value
        if self.part == "hanger":
            loads.caution_if_spread(pad)
        if loads.standing_rows and (self.chains.value or 0) > 2:
            pad.unchecked(
                "Chains that are not in two equal sets along the deck’s edges. The outermost "
                "then takes more of a standing load."
            )
        if self.part == "tower":
            pad.unchecked(
                "Bending. With no rolling saddle, a chain that is fixed to the tower or slides "
                "over it can pull its top sideways hard enough to snap it."
            )
        if self.part == "backstay":
            pad.unchecked(ANCHORAGE, Omission.ANCHORAGE)
        if self.part == "tower" and sag and height and exceeds(sag, height):
            pad.alert(
                "This post is shorter than the sag, so the chain would hang below its foot. "
                "Give the post’s whole height: a taller one buckles sooner.",
                AlertKind.INPUT,
            )
        if self.part in ("chain", "tower") and span and sag and loads.standing_rows:
            slope = tan(radians(self.angle.value or 45)) if self.part == "tower" else 1
            if span / sag * slope < _MID_SPAN_GOVERNS:
                pad.unchecked(
                    "A load that stands near the tower. With these proportions it can put more "
                    "on this member than it does at mid-span."
                )


def _work_one_chain(
    pad: Pad, loads: Loads, load: Quantity, chains: Quantity, place: str
) -> Split | None:
    """What the hardest-worked chain takes of each kind of load, if any load stands."""
    if (split := loads.work_split(pad, load)) is None:
        return None
    why = f"It does the most to this member {place}, at the very edge of the deck."
    pad.remark("standing_place", title="Where the standing load is", why=why)
    sharing = pad.work(
        Line(StepKey.STANDING_CHAINS, "n_side", NUMBER, "Chains on that side"),
        greatest(chains / 2, 1),
        why="The chains on the far side get none of a load at the edge.",
    )
    return Split(
        pad.work(
            Line("chain_spread", "Q_spread", FORCE, "One chain’s spread load"),
            split.spread / chains,
        ),
        pad.work(
            Line("chain_standing", "Q_stand", FORCE, "One chain’s standing load"),
            split.standing / sharing,
        ),
    )


def _work_hanger(
    pad: Pad, loads: Loads, load: Quantity, span: Quantity, chains: Quantity, spacing: Quantity
) -> Quantity:
    carried, also = load * spacing / span / chains, "shared among the chains"
    if split := _work_one_chain(pad, loads, load, chains, "right under it"):
        carried, also = split.spread * spacing / span + split.standing, "and what stands there"
    deck = pad.work(
        Line(StepKey.DECK_LOAD, "W_hung", FORCE, "Load on one hanger"),
        carried,
        why=f"It holds up one spacing’s length of the spread load, {also}.",
    )
    force = work_member_force(pad, loads.with_own_weight(deck), of="hanger")
    weight = [Arrow("W_own", 270, loads.own_weight)] if loads.own_weight else []
    arrows = (Arrow("P", 90, force, Action.TENSION), Arrow("W_hung", 270, deck), *weight)
    draw_free_body(pad, "the hanger, cut just under the chain", *arrows)
    return force


def _work_chain(pad: Pad, level: Quantity, upright: Quantity) -> Quantity:
    why = "It is greatest at the tower, where the chain is steepest."
    force = work_member_force(pad, sqrt(level**2 + upright**2), of="chain", why=why, in_stages=True)
    draw_free_body(
        pad,
        "half of one chain, from its lowest point to the tower",
        Arrow("P", degrees(atan2(upright.value or 0, level.value or 0)), force, Action.TENSION),
        Arrow("H", 180, level),
        Arrow("V", 270, upright),
    )
    return force


def _work_backstay(pad: Pad, level: Quantity, upright: Quantity, angle: Quantity) -> Quantity:
    why = "Its level part must match the chain’s, or the tower’s top would move."
    force = work_member_force(pad, level / apply("cos", angle), of="backstay", why=why)
    backstay = Arrow("P", 180 + (angle.value or 0), force, Action.TENSION)
    tower = Arrow("tower", 90, upright + level * apply("tan", angle))
    _draw_saddle(pad, level, upright, backstay, tower)
    return force


def _work_tower(
    pad: Pad, loads: Loads, level: Quantity, upright: Quantity, angle: Quantity, posts: Entry
) -> Quantity:
    top = pad.work(
        Line("saddle_load", "P_top", FORCE, "Load on the tower’s top"),
        upright + level * apply("tan", angle),
        why="The chain pulls down on one side, and the backstay on the other.",
    )
    each = top / pad.given(posts, "n_post")
    why = "Each post takes its part" + (", and its own weight." if loads.own_weight else ".")
    force = work_member_force(pad, loads.with_own_weight(each), of="post", why=why)
    backstay = Arrow("backstay", 180 + (angle.value or 0), level / apply("cos", angle))
    _draw_saddle(pad, level, upright, backstay, Arrow("P_top", 90, top, Action.COMPRESSION))
    return force


def _draw_saddle(pad: Pad, level: Quantity, upright: Quantity, *others: Arrow) -> None:
    chain = (Arrow("H", 0, level), Arrow("V", 270, upright))
    draw_free_body(pad, "the saddle on top of the tower", *chain, *others)
