"""What code knows things by. Sheets, tries and comments store these, so none is ever changed."""

from enum import StrEnum


class Key(StrEnum):
    def __repr__(self) -> str:
        return repr(self.value)


IN_TABLE = ".in_table"  # After a property’s key: the figure that the class’s tests replaced.
REVERSED = "reversed."  # Before the key of each part and step of a bar's other way.


class Action(Key):
    COMPRESSION = "compression"
    TENSION = "tension"
    BENDING = "bending"


class StepKey(Key):
    LENGTH = "length"
    GROSS_AREA = "gross_area"
    AREA = "area"
    DEAD_LOAD = "dead_load"
    LIVE_LOAD = "live_load"
    OWN_WEIGHT = "own_weight"
    TOTAL_LOAD = "total_load"
    STANDING_LOAD = "standing_load"
    DECK_LOAD = "deck_load"
    SPREAD_LOAD = "spread_load"
    STANDING_CHAINS = "standing_chains"
    UPRIGHT_FORCE = "upright_force"
    LEVEL_PULL = "level_pull"
    MEMBER_FORCE = "member_force"
    DEAD_FORCE = "dead_force"
    SAFETY_FACTOR = "member.safety_factor"
    OTHER_STRENGTH = "other_strength"
    BASIC_STRESS = "basic_stress"
    PASS_ONE_LOAD = "pass_one_load"
    END_FACTOR = "end_factor"
    BRACE_FACTOR = "brace_factor"
    SLENDERNESS = "slenderness"
    K = "K"
    CASE = "case"
    COLLAPSE_STRESS = "collapse_stress"
    ALLOWABLE_STRESS = "allowable_stress"
    ALLOWABLE_LOAD = "allowable_load"
    STRESS = "stress"
    UTILISATION = "utilisation"
    STRETCH = "stretch"
    CRUMPLING_STRESS = "crumpling_stress"
    BREADTH = "breadth"
    DEPTH = "depth"
    BEAM_SPREAD = "beam_spread"
    BEAM_STANDING = "beam_standing"
    MOMENT = "moment"
    SHEAR_FORCE = "shear_force"
    SHEAR_STRESS = "shear_stress"
    DEFLECTION = "deflection"
    BOLT_LOAD = "bolt_load"
    TEAR_OUT_LOAD = "tear_out_load"
    JOINT_LOAD = "joint_load"
    CONTACT_AREA = "contact_area"
    BEARING_STRESS = "bearing_stress"


class PartKey(Key):
    GEOMETRY = "geometry"
    DEAD = "dead"
    LIVE = "live"
    FORCE = "force"
    COMPARISON = "comparison"
