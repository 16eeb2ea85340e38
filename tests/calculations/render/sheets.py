"""Helpers for sheets that have been stored."""

import json
from dataclasses import replace
from pathlib import Path

from calculations.render.figures import picture_of
from calculations.render.frozen import freeze, thaw


def stored(name):
    return json.loads(Path(__file__).with_name(name).read_text("utf-8"))


def through_json(sheet):
    return thaw(json.loads(json.dumps(freeze(sheet), allow_nan=False)))


def descriptions(sheet):
    return [picture_of(figure, sheet.units).describe() for figure in sheet.figures]


def assert_survives_json(sheet):
    """It comes back the same, except that a column figure has gained its curves."""
    thawed = through_json(sheet)
    figures = tuple(
        each._replace(data=each.data | {"curves": None}) if "curves" in each.data else each
        for each in thawed.figures
    )
    assert replace(thawed, figures=figures) == sheet
    assert descriptions(thawed) == descriptions(sheet)
    return thawed
