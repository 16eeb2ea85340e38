"""What a student tried at each step, for their teacher."""

from datetime import datetime
from itertools import groupby
from typing import NamedTuple

from django.template.loader import render_to_string
from django.utils.safestring import SafeString

from calculations.answers.concealing import KEY_STEPS, questions
from calculations.worked.sheet import Sheet
from classroom.worksheets.models import Try, Worksheet


class Round(NamedTuple):
    """The tries at a step while its inputs stayed the same."""

    answers: list[Try]
    ending: str
    is_current: bool


class StepTries(NamedTuple):
    title: str
    rounds: list[Round]


def tries_by_step(worksheet: Worksheet, sheet: Sheet, until: datetime) -> dict[str, StepTries]:
    made: dict[str, list[Try]] = {}
    for each in worksheet.tries.filter(made_at__lte=until):
        made.setdefault(each.step, []).append(each)
    bases = questions(sheet) if made else {}
    return {
        key: StepTries(
            KEY_STEPS[key],
            [
                _round(list(run), worksheet.most_tries, is_current=basis == bases.get(key))
                for basis, run in groupby(tries, lambda each: each.basis)
            ],
        )
        for key, tries in made.items()
    }


def as_annotations(tried: dict[str, StepTries]) -> dict[str, SafeString]:
    return {
        key: render_to_string("worksheets/_tries.html", {"step": s}) for key, s in tried.items()
    }


def _round(tries: list[Try], most_tries: int, *, is_current: bool) -> Round:
    outcomes = [each.outcome for each in tries]
    ending = ""
    if Try.Outcome.OPENED in outcomes:
        ending = "Shown on request"
    elif Try.Outcome.RIGHT not in outcomes and outcomes.count(Try.Outcome.WRONG) >= most_tries:
        ending = "Shown after the last try"
    return Round([each for each in tries if each.outcome != Try.Outcome.OPENED], ending, is_current)
