"""The lab's topics on materials."""

from calculations.lab.materials_choice import WHICH_MATERIAL
from calculations.lab.materials_magnesium import AGAINST_ALUMINIUM, RESILIENCE
from calculations.lab.materials_merit import MERIT, SPECIFIC
from calculations.lab.materials_tables import PROPERTIES

TOPICS = {
    "which-material": WHICH_MATERIAL,
    "properties": PROPERTIES,
    "specific-strength": SPECIFIC,
    "merit": MERIT,
    "magnesium-or-aluminium": AGAINST_ALUMINIUM,
    "resilience": RESILIENCE,
}
