"""Every topic of the lab. Shared addresses hold their keys, so a key is never changed."""

from calculations.lab import beams, bridge, columns, concepts, shells
from calculations.lab.bending_test import BENDING_TEST
from calculations.lab.materials_choice import WHICH_MATERIAL
from calculations.lab.materials_magnesium import AGAINST_ALUMINIUM, RESILIENCE
from calculations.lab.materials_merit import MERIT, SPECIFIC
from calculations.lab.materials_tables import PROPERTIES
from calculations.lab.topic import Topic

SUBJECTS: dict[str, dict[str, Topic]] = {
    "Materials": {
        **concepts.TOPICS,
        "which-material": WHICH_MATERIAL,
        "properties": PROPERTIES,
        "bending-test": BENDING_TEST,
        "specific-strength": SPECIFIC,
        "merit": MERIT,
        "magnesium-or-aluminium": AGAINST_ALUMINIUM,
        "resilience": RESILIENCE,
    },
    "Columns": columns.TOPICS,
    "Beams": beams.TOPICS,
    "Plates and shells": shells.TOPICS,
    "A worked example": bridge.TOPICS,
}
TOPICS = {key: topic for topics in SUBJECTS.values() for key, topic in topics.items()}
