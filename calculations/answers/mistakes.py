"""The mistakes that a class makes, and what is said of each."""

from collections.abc import Callable, Iterator
from functools import partial
from typing import NamedTuple

from calculations.answers import rewrites
from calculations.answers.replay import Rewrite
from calculations.worked.keys import StepKey
from calculations.worked.sheet import Sheet

WRONG_CASE = "wrong-case"


class Mistake(NamedTuple):
    title: str  # For the teacher.
    question: str  # For the student. It never holds a number from the sheet.
    ways: Callable[[Sheet], Iterator[Rewrite]]  # Each way in which it can be made on a sheet.


MISTAKES = {
    "stronger-axis": Mistake(
        "Took the stronger direction",
        "A column can bow in two directions. Which one would it choose?",
        rewrites.stronger_axis,
    ),
    "feet-for-inches": Mistake(
        "Divided feet by inches",
        "Write the units above and below the line. Do they cancel?",
        partial(rewrites.scaled, StepKey.SLENDERNESS, 12),
    ),
    "metres-for-millimetres": Mistake(
        "Divided metres by millimetres",
        "Write the units above and below the line. Do they cancel?",
        partial(rewrites.scaled, StepKey.SLENDERNESS, 1000),
    ),
    "braces-ignored": Mistake(
        "Ignored the braces",
        "Over what length is your member really free to bow?",
        rewrites.braces_ignored,
    ),
    "ends-ignored": Mistake(
        "Ignored the end conditions",
        "How are the ends held, and what does that do to the length of the bow?",
        rewrites.ends_ignored,
    ),
    "nominal-size": Mistake(
        "Used the nominal size",
        "If you put a tape on dressed lumber, would it measure what it is called?",
        rewrites.nominal_size,
    ),
    "holes-ignored": Mistake(
        "Ignored the holes",
        "Where is this member thinnest, and how much material is left there?",
        partial(rewrites.swapping, StepKey.AREA, StepKey.GROSS_AREA),
    ),
    "no-safety-factor": Mistake(
        "Left out the safety factor",
        "Did you use the stress that breaks the material, or the stress that you may allow?",
        rewrites.no_safety_factor,
    ),
    "safety-factor-again": Mistake(
        "Divided by the safety factor again",
        "Does this formula have the safety factor in it, or is the margin there already?",
        rewrites.safety_factor_again,
    ),
    "rupture-for-crushing": Mistake(
        "Took the wrong strength",
        "A wood has two strengths. Which belongs to the way that your member is loaded?",
        rewrites.wrong_strength,
    ),
    "table-for-tested": Mistake(
        "Took Table 2’s value for the class’s",
        "Your class tested this wood. Where did you get its strength and its stiffness?",
        rewrites.table_for_tested,
    ),
    "no-square-root": Mistake(
        "Left the root out of K",
        "Go through the formula for K one sign at a time. Did you carry out every one?",
        rewrites.no_square_root,
    ),
    "no-coefficient": Mistake(
        "Left the 0.671 out of K",
        "Go through the formula for K one sign at a time. Did you carry out every one?",
        rewrites.no_coefficient,
    ),
    WRONG_CASE: Mistake(
        "Chose the wrong case",
        "Put your own slenderness and K into each case’s tests. Which case passes them all?",
        rewrites.wrong_case,
    ),
    "pass-one-only": Mistake(
        "Stopped at Pass One",
        "That allows for crushing. What else can happen to a column as slender as yours?",
        rewrites.pass_one_only,
    ),
    "load-left-out": Mistake(
        "Left out a load",
        "Walk through everything that weighs on it. Is all of that in your sum?",
        rewrites.load_left_out,
    ),
    "own-weight-as-dead": Mistake(
        "Put the own weight in the dead load",
        "Is the member’s own weight one of the listed loads, or does it come in at the force?",
        rewrites.own_weight_as_dead,
    ),
    "own-weight-unconverted": Mistake(
        "Mixed units in the own weight",
        "What did you get for its own weight? Write the unit beside each number. Do they cancel?",
        rewrites.own_weight_unconverted,
    ),
    "count-left-out": Mistake(
        "Counted one of several",
        "How many of each thing did you list?",
        rewrites.count_left_out,
    ),
    "share-left-out": Mistake(
        "Left out the share",
        "Is your member carrying all of this alone?",
        partial(rewrites.as_one, "subsystem.share"),
    ),
    "slope-ignored": Mistake(
        "Ignored the slope",
        "A leaning member holds up its load with only part of its force. Which part did you find?",
        partial(rewrites.swapping, StepKey.MEMBER_FORCE, StepKey.UPRIGHT_FORCE),
    ),
    "standing-load-spread": Mistake(
        "Spread a standing load",
        "Some of the live load can stand all in one place. Where would that be worst?",
        rewrites.standing_load_spread,
    ),
    "edge-load-shared": Mistake(
        "Shared a load at the edge among all chains",
        "If someone stands at the very edge of the deck, which chains hold them up?",
        partial(rewrites.swapping, StepKey.STANDING_CHAINS, "subsystem.chains"),
    ),
    "other-way": Mistake(
        "Gave a bar’s force the other way",
        "This bar is loaded both ways. Where does the load stand for the way that is asked?",
        rewrites.other_way,
    ),
    "no-clearance": Mistake(
        "Took the bolt for its hole",
        "Is a hole drilled to exactly the size of its bolt?",
        rewrites.no_clearance,
    ),
    "brace-as-clamp": Mistake(
        "Took a brace under a free top as a clamp",
        "Does a brace stop the member turning, as a fixed foot does?",
        partial(rewrites.swapping, StepKey.BRACE_FACTOR, StepKey.END_FACTOR),
    ),
    "span-in-feet": Mistake(
        "Left the span in feet",
        "Write the unit beside each number. What unit does your moment come out in?",
        partial(rewrites.scaled, StepKey.MOMENT, 12),
    ),
    "wrong-way-up": Mistake(
        "Swapped the breadth and the depth",
        "Look at the end of your beam. Which of its two sizes is upright?",
        rewrites.wrong_way_up,
    ),
    "power-left-out": Mistake(
        "Left out a square or a cube",
        "Go through the formula one sign at a time. Did you carry out every power?",
        rewrites.power_left_out,
    ),
    "average-shear": Mistake(
        "Took the average shear stress",
        "Is the shear stress the same all the way down the section?",
        partial(rewrites.scaled, StepKey.SHEAR_STRESS, 1.5),
    ),
    "standing-load-halved": Mistake(
        "Shared a standing load between the supports",
        "If someone stands right beside one support, how much does the other hold up?",
        rewrites.standing_load_halved,
    ),
    "weaker-way-missed": Mistake(
        "Missed a bolt’s weakest way",
        "A bolt can give way in several ways. Which of them happens first?",
        rewrites.weaker_ways_missed,
    ),
    "end-distance-ignored": Mistake(
        "Ignored the end distance",
        "Is the bolt far enough from the end to earn its full load?",
        partial(rewrites.as_one, "end_distance_factor"),
    ),
    "safety-factor-twice": Mistake(
        "Divided a bolt’s load by the safety factor",
        "What are the divisors in the bolt’s formulas for?",
        rewrites.safety_factor_twice,
    ),
    "one-bolt-only": Mistake(
        "Counted one bolt of several",
        "How many plugs of wood would have to tear out?",
        partial(rewrites.as_one, "joint.bolts"),
    ),
    "longer-plug": Mistake(
        "Took the longer of the end distance and the spacing",
        "Which bolt has the least wood in front of it?",
        rewrites.longer_plug,
    ),
    "section-for-contact": Mistake(
        "Took the section for the area of contact",
        "Over what area do the two pieces really touch?",
        partial(rewrites.using, StepKey.BEARING_STRESS, StepKey.CONTACT_AREA, StepKey.AREA),
    ),
    "whole-load-on-seat": Mistake(
        "Put a beam’s whole load on one seat",
        "A beam has two supports. What is the most that one of them holds up?",
        partial(rewrites.using, StepKey.BEARING_STRESS, StepKey.SHEAR_FORCE, StepKey.MEMBER_FORCE),
    ),
    "diameter-for-radius": Mistake(
        "Took the diameter for the radius",
        "What does R stand for, and what did you put in for it?",
        partial(rewrites.scaled, "wall_radius", 0.5),
    ),
    "whole-flange": Mistake(
        "Took a flange’s whole width",
        "The web holds a flange along its middle. How much of it sticks out?",
        partial(rewrites.scaled, "outstand", 0.5),
    ),
}
