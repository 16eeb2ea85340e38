"""Right, carried or wrong, and by which mistake."""

from collections.abc import Mapping
from enum import StrEnum
from functools import partial
from math import inf, isclose
from typing import NamedTuple

from calculations.answers.mistakes import MISTAKES, WRONG_CASE
from calculations.answers.replay import Rewrite, replay
from calculations.problem import ProblemError, read_problem
from calculations.worked.expression import exceeds
from calculations.worked.keys import REVERSED, StepKey
from calculations.worked.results import Answer
from calculations.worked.sheet import Sheet

TOLERANCE = 0.01


class Status(StrEnum):
    RIGHT = "right"
    CARRIED = "carried"  # It follows from the student's own earlier mistake.
    WRONG = "wrong"


class Judgement(NamedTuple):
    status: Status
    mistake: str | None = None


class _Way(NamedTuple):
    mistake: str
    rewrite: Rewrite


def judge(sheet: Sheet, answers: Mapping[str, Answer | float]) -> dict[str, Judgement]:
    """In the sheet's order. An answer for a step that the sheet has not worked is left out."""
    truth = sheet.values | ({StepKey.CASE: sheet.case} if sheet.case else {})
    student = _Student(sheet)
    answered = (key for key in sheet.steps if key in answers and key in truth)
    return {key: student.answers(key, answers[key], truth[key]) for key in answered}


def judge_problem(typed: Mapping[str, object], sheet: Sheet) -> dict[str, Judgement]:
    """Judge a problem's `[answers]`, or raise ProblemError for one that its sheet does not have."""
    answers = read_problem(typed)[0].answers
    # Only one of a bar's two ways has a joint or a bearing, and it may be the other.
    keys = {name: name if name in sheet.steps else REVERSED + name for name in answers}
    by_key = judge(sheet, {keys[name]: answer for name, answer in answers.items()})
    judged = {key.removeprefix(REVERSED): judgement for key, judgement in by_key.items()}
    if unknown := [name for name in answers if name not in judged]:
        raise ProblemError({f"answers.{name}": "This sheet has no such value." for name in unknown})
    return judged


class _Student:
    """What a student's answers so far say of how they are working."""

    def __init__(self, sheet: Sheet) -> None:
        self.sheet = sheet
        self.pinned: dict[str, float] = {}
        # A mistake can spoil a step that nobody is asked for, and so has to be carried along too.
        self.made: list[Rewrite] = [{}]
        self.possible = [
            _Way(name, rewrite)
            for name, mistake in MISTAKES.items()
            for rewrite in mistake.ways(sheet)
            if rewrite
        ]

    def answers(self, key: str, given: Answer | float, true: float) -> Judgement:
        answer, rounding = given if isinstance(given, Answer) else Answer(given)
        value_if = partial(replay, self.sheet, key, self.pinned)
        carried = [value_if(rewrite) for rewrite in self.made]
        mistaken = [(way, value_if(self.made[-1] | way.rewrite)) for way in self.possible]
        candidates = [true, *carried, *(value for _, value in mistaken)]
        # The first of the nearest, so that a tie goes to right, and then to carried.
        nearest = min(candidates, key=lambda value: round(_gap(answer, value), 13))
        if not exceeds(abs(answer - true), rounding * answer):
            nearest = true  # It is the true value, rounded to the figures that were typed.
        elif _gap(answer, nearest) > TOLERANCE:
            nearest = answer
        matching = [way for way, value in mistaken if _same(value, nearest)]
        unaffected = [way for way, value in mistaken if _same(value, carried[-1])]

        if _same(nearest, true):
            judgement = Judgement(Status.RIGHT)
        elif any(_same(nearest, value) for value in carried):
            judgement = Judgement(Status.CARRIED)
        else:
            names = {WRONG_CASE} if key == StepKey.CASE else {way.mistake for way in matching}
            judgement = Judgement(Status.WRONG, names.pop() if len(names) == 1 else None)
            self.made += [self.made[-1] | way.rewrite for way in matching if key != StepKey.CASE]
        is_sound = judgement.status is not Status.WRONG
        self.possible = unaffected + [way for way in matching if is_sound and way not in unaffected]
        # Rounding is no mistake, so a right answer is not carried.
        self.pinned[key] = true if judgement.status is Status.RIGHT else answer
        return judgement


def _gap(answer: float, value: float | None) -> float:
    if value is None or (value == 0 and answer != 0):
        return inf
    return abs(answer / value - 1) if value else 0


def _same(first: float | None, second: float | None) -> bool:
    return first is not None and second is not None and isclose(first, second, rel_tol=1e-12)
