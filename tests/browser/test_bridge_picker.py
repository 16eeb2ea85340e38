import pytest
from django.contrib.staticfiles.finders import find
from django.template.loader import render_to_string

from calculations.bridge.layout import EXAMPLE_LAYOUT, layout_of
from calculations.bridge.parts import BridgePart
from calculations.worked.units import UnitSystem
from classroom.views.bridge_picker import picker_context

UNDER_THE_SPOT = """(spot) => {
  const { x, y, width, height } = spot.getBoundingClientRect();
  return document.elementFromPoint(x + width / 2, y + height / 2).closest("button").value;
}"""


@pytest.mark.parametrize("width", [344, 600])
@pytest.mark.parametrize("spacing", ["18 ft", "2 ft", "0.18 ft"])
def test_pointing_at_a_member_is_pointing_at_its_button(chromium, width, spacing):
    # A hanger of a few inches lies wholly within the chain's reach, and has only its button.
    layout = layout_of(EXAMPLE_LAYOUT | {"hanger_spacing": spacing, "clearance": "1 ft"})
    with chromium.new_page(viewport={"width": width, "height": 300}) as page:
        page.set_content(
            render_to_string("bridge/_picker.html", picker_context(layout, UnitSystem.SI))
        )
        for name in ("worksheets/bridge.css", "bridge/picker.css"):
            page.add_style_tag(path=find(name))
        for part in BridgePart:
            assert page.locator(f"#pick-{part} .spot").evaluate(UNDER_THE_SPOT) == part
