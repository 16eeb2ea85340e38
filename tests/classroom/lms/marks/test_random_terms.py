"""Random acts and faults, against a ledger of what has been released."""

import os
import re
from random import Random

import pytest

from classroom.workflow.deliveries import sendings_of
from classroom.workflow.enrolments import remove, restore
from classroom.workflow.standing import standing_of
from tests.classroom import builders
from tests.classroom.lms.conftest import every_system
from tests.classroom.lms.stand_in import faults

STEPS = 60
KINDS = ["score"] * 4 + ["token", "results", "column", "columns"]
FAULTS = [faults.lost_answer(), faults.stall(0), *map(faults.status, (401, 409, 429, 500, 503))]


class Term:
    def __init__(self, book, random):
        self.book, self.random = book, random
        self.totals = iter(random.sample(range(101), 101))  # None comes twice.
        self.ledger = []
        for name in ("Amara Okafor", "Ben Singh", "Caro Diaz"):
            total = next(self.totals)
            pupil = book.marked(name, str(total))
            pupil.total, pupil.is_released, pupil.is_removed, pupil.held = total, False, False, None
            self.ledger.append(pupil)
        self.is_hidden = False

    def release(self, pupil):
        self.book.release(pupil)
        pupil.is_released = True

    def take_back(self, pupil):
        self.book.take_back(pupil)
        pupil.is_released = False

    def edit(self, pupil):
        pupil.total = next(self.totals)
        self.book.edit(pupil, str(pupil.total), f"Said of {pupil.total}")

    def remove_or_restore(self, pupil):
        (restore if pupil.is_removed else remove)(pupil.worksheet.enrolment)
        pupil.is_removed = not pupil.is_removed

    def hide_or_show(self, _):
        self.is_hidden = not self.is_hidden and self.random.random() < 0.4
        builders.change(self.book.assignment, is_hidden=self.is_hidden)

    def fail(self, _):
        choose = self.random.choice
        self.book.lms.fail(choose(KINDS), choose(FAULTS), choose([1, 1, 3]), choose([0, 1]))

    def expire_tokens(self, _):
        self.book.lms.expire_tokens()

    def round(self, _):
        self.book.later()
        for pupil in self.ledger:
            score = self.book[pupil].score
            if score != pupil.held:
                assert (score, pupil.is_released) == (pupil.total, True)
                assert not any((self.is_hidden, pupil.is_removed))
            pupil.held = score
            self.check_words(pupil)

    def check_words(self, pupil):
        (said,) = map(str, sendings_of(standing_of(pupil.worksheet)))
        if said.startswith("Sent"):
            assert (said, pupil.held) == (f"Sent to {self.book.name}.", pupil.total)
        if certain := re.search(r"still has (\d+)", said):
            assert int(certain[1]) == pupil.held
        if "still has a mark" in said:
            assert pupil.held is not None
        if pupil.held is not None and not pupil.is_released:
            assert "never erases a mark" in said


@every_system
@pytest.mark.parametrize("seed", range(int(os.environ.get("TERMS", "1"))))
def test_the_gradebook_holds_only_released_marks_loses_none_and_catches_up(book, seed, caplog):
    term = Term(book, Random(f"{book.name} {seed}"))
    acts = {
        term.round: 6,
        term.release: 4,
        term.edit: 3,
        term.fail: 3,
        term.take_back: 2,
        term.remove_or_restore: 1,
        term.hide_or_show: 1,
        term.expire_tokens: 1,
    }
    for act in term.random.choices(list(acts), list(acts.values()), k=STEPS):
        act(term.random.choice(term.ledger))

    book.lms.plans.clear()
    if term.is_hidden:
        term.hide_or_show(None)
    term.round(None)
    owed = [each for each in term.ledger if each.is_released and not each.is_removed]
    assert [each.held for each in owed] == [each.total for each in owed]
    assert (book.wait, caplog.records) == (None, [])
