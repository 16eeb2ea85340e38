import pytest

from calculations.lab import beams, bridge, columns, shells
from calculations.lab.topic import study
from calculations.render.notation import PLAIN_TEXT
from calculations.render.working import Working
from calculations.worked.sheet import Result
from tests.calculations.render.calculator import last_digit, parse_shown

TOPICS = columns.TOPICS | beams.TOPICS | shells.TOPICS | bridge.TOPICS
METAL, PINE = "magnesium", "eastern-white-pine"


def worked(slug, material=METAL, **changes):
    """The topic's example, with some fields changed. Only a beam reads its material."""
    topic = TOPICS[slug]
    examples = {**topic.inputs, **topic.metal_example} if material == METAL else topic.inputs
    typed = {field.key: text for field, text in examples.items()}
    return study(topic, typed | {"material": material} | changes)


def values(slug, **changes):
    result = worked(slug, **changes)
    assert not result.report.errors
    return result.sheet.values


def lines(sheet):
    working = Working(sheet, PLAIN_TEXT)
    return [working.equation(step) for step in sheet.steps.values() if isinstance(step, Result)]


def assert_lines_key_in(sheet):
    for *_, numbers, answer in (line for line in lines(sheet) if len(line) == 4):
        keyed = parse_shown(numbers)
        assert keyed == pytest.approx(parse_shown(answer), abs=last_digit(answer))
