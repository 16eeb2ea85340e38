"""The beam topics."""

from calculations.lab.beams.bending import BENDING
from calculations.lab.beams.deflection import DEFLECTION
from calculations.lab.beams.end_fixity import END_FIXITY
from calculations.lab.beams.lateral_buckling import LATERAL_BUCKLING
from calculations.lab.beams.plastic_bending import PLASTIC_BENDING

TOPICS = {
    "bending": BENDING,
    "deflection": DEFLECTION,
    "end-fixity": END_FIXITY,
    "plastic-bending": PLASTIC_BENDING,
    "lateral-buckling": LATERAL_BUCKLING,
}
