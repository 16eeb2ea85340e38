"""What a student tried at each step, up to one hand-in."""

from itertools import groupby
from typing import NamedTuple

from calculations.answers.concealing import KEY_STEPS, questions
from calculations.answers.slips import SLIPS
from classroom.worksheets.models import Try, Version


class Round(NamedTuple):
    """The tries at a step while its inputs stayed the same."""

    answers: list[tuple[Try, str]]  # Each with the title of its slip, if it has one.
    ending: str
    is_current: bool


class StepTries(NamedTuple):
    title: str
    rounds: list[Round]


def tries_by_step(version: Version) -> dict[str, StepTries]:
    made: dict[str, list[Try]] = {}
    for each in version.worksheet.tries.filter(made_at__lte=version.created_at):
        made.setdefault(each.step, []).append(each)
    bases = questions(version.sheet) if made else {}
    most_tries = version.worksheet.assignment.most_tries
    return {
        key: StepTries(
            KEY_STEPS[key],
            [
                _round(list(run), most_tries, is_current=basis == bases.get(key))
                for basis, run in groupby(tries, lambda each: each.basis)
            ],
        )
        for key, tries in made.items()
    }


def _round(tries: list[Try], most_tries: int, *, is_current: bool) -> Round:
    outcomes = [each.outcome for each in tries]
    ending = ""
    if Try.Outcome.OPENED in outcomes:
        ending = "Shown on request"
    elif Try.Outcome.RIGHT not in outcomes and outcomes.count(Try.Outcome.WRONG) >= most_tries:
        ending = "Shown after the last try"
    answers = [
        (each, SLIPS[each.slip].title if each.slip else "")
        for each in tries
        if each.outcome != Try.Outcome.OPENED
    ]
    return Round(answers, ending, is_current)
