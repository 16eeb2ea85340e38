"""A bridge as typed, read into a Bridge with a report of errors by field."""

from calculations.bridge.design import read_keys
from calculations.bridge.layout import EXAMPLE_LAYOUT, layout_of, read_layout
from calculations.bridge.members import read_part
from calculations.bridge.model import Bridge
from calculations.bridge.parts import BridgePart
from calculations.problem import FORMAT_VERSION, UNITS
from calculations.strength.wood_inputs import WOOD_TABLES
from calculations.worked.reader import InputReader, ValidationReport
from calculations.worked.units import UnitSystem

# While the layout is at fault, designs are read in one so roomy that only their own faults show.
_ROOMY = layout_of(
    EXAMPLE_LAYOUT | {"hanger_spacing": "18 ft", "deck_width": "18 ft", "clearance": "18 ft"}
)


def read_bridge(typed: object) -> tuple[Bridge | None, ValidationReport]:
    """Read anything at all. There is no Bridge if the report has a fault, and any can be worked."""
    report = ValidationReport()
    root = InputReader(typed, report)
    if report.errors:
        return None, report
    if root.raw("version") not in (None, FORMAT_VERSION, str(FORMAT_VERSION)):
        root.refuse("version", f"This release reads bridge files of version {FORMAT_VERSION}.")
    report.units = UnitSystem(root.choice(UNITS))
    layout, parts = read_layout(root.table("bridge")), root.table("parts")
    given = {part: parts.raw(part) for part in BridgePart}
    root.refuse_unknown_keys()

    # Each is read among stand-ins, so that none is blamed for another's weight. That weight is
    # all that they share, and each is refused before it passes what a load may be.
    bare = Bridge(layout or _ROOMY, {}, report.units)
    designs = {}
    for part, design in given.items():
        if design is None:
            parts.need(part, f"the {part.noun}’s thickness and width")
            continue
        errors = len(report.errors)
        designs[part] = read_keys(InputReader(design, report, parts.path_to(part)), part)
        if designs[part] or len(report.errors) == errors:
            _add_messages(report, bare, part, designs[part])
    if layout is None or report.faults:
        return None, report
    return Bridge(layout, designs, report.units), report


def _add_messages(report: ValidationReport, bare: Bridge, part: BridgePart, design: object) -> None:
    read = read_part(bare, part, design)
    for path, message in read.errors.items():
        report.errors.setdefault(f"parts.{part}.{path}".rstrip("."), message)
    report.doubts |= _of_design(read.report.doubts, part)
    report.readings |= _of_design(read.report.readings, part)


def _of_design(messages: dict[str, str], part: BridgePart) -> dict[str, str]:
    return {
        f"parts.{part}.{path.removeprefix('member.')}": message
        for path, message in messages.items()
        if path.partition(".")[0] in ("member", *WOOD_TABLES)
    }
