"""People who act at the same instant, each in a thread with a database connection of its own."""

from concurrent.futures import ThreadPoolExecutor
from contextlib import closing
from functools import partial
from threading import Barrier

import pytest
from django.db import connection

from classroom.marking.marks import mark_of, save_mark
from classroom.models import Clue, Mark, MarkChange, Version, Worksheet
from classroom.peers import queue
from classroom.site.refusal import RefusalError
from classroom.site.revisions import StaleError
from classroom.workflow.hand_ins import hand_in
from classroom.workflow.releases import release
from tests.classroom import builders
from tests.classroom.pages import visit

pytestmark = pytest.mark.django_db(transaction=True)
ROUNDS = 5  # One round could miss by luck.


def at_once(*actions):
    """What each action returned, or the refusal that it met. Any other error fails the test."""
    start = Barrier(len(actions))

    def run(action):
        with closing(connection):
            connection.ensure_connection()
            start.wait(timeout=60)
            try:
                return action()
            except (RefusalError, StaleError) as refusal:
                return refusal

    with ThreadPoolExecutor(len(actions)) as pool:
        return list(pool.map(run, actions))


def read_again(record):
    """As another request would have it."""
    return type(record).objects.get(pk=record.pk)


def saving_mark(version, teacher, level):
    mark = mark_of(version)
    scores = [{"level": level, "points": ""} for _ in mark.rubric]
    return partial(save_mark, read_again(version), teacher, mark.new_token(), scores, "Seen")


@pytest.fixture
def worksheets(course, author):
    """One a round, each in an assignment of its own."""
    return [
        builders.make_worksheet(builders.make_assignment(course), author) for _ in range(ROUNDS)
    ]


@pytest.fixture
def colleague(course, other_teacher):
    course.teachers.add(other_teacher)
    return other_teacher


@pytest.mark.slow
def test_two_assessors_never_get_one_sheet(worksheets, classmate, assessor):
    for oldest in worksheets:
        theirs = [builders.make_worksheet(oldest.assignment, who) for who in (classmate, assessor)]
        first_in_line, *_ = [queue.ask_for_clue(sheet) for sheet in (oldest, *theirs)]

        clues = at_once(*(partial(queue.take_sheet, read_again(sheet)) for sheet in theirs))

        assert first_in_line.clues.count() == 1
        assert clues[0].request != clues[1].request


@pytest.mark.slow
def test_a_double_click_takes_one_sheet(worksheets, classmate):
    for waiting in worksheets:
        own = builders.make_worksheet(waiting.assignment, classmate)
        queue.ask_for_clue(waiting)
        asked = at_once(*(partial(queue.ask_for_clue, read_again(own)) for _ in range(2)))
        taken = at_once(*(partial(queue.take_sheet, read_again(own)) for _ in range(2)))

        assert asked == [queue.request_of(own)] * 2
        assert taken == [Clue.objects.get(request__assignment=own.assignment)] * 2


@pytest.mark.slow
def test_of_two_saves_of_one_draft_one_is_kept_and_the_other_is_told(worksheets, author):
    for worksheet in worksheets:
        tabs = {name: visit(author, worksheet.get_absolute_url()) for name in ("Post", "Pier")}

        replies = at_once(*(partial(tabs[name].autosave, {"member.name": name}) for name in tabs))

        names = {reply.status_code: name for reply, name in zip(replies, tabs, strict=True)}
        stored = Worksheet.objects.get(pk=worksheet.pk)
        assert set(names) == {200, 409}
        assert (stored.draft["member"]["name"], stored.revision) == (names[200], 1)


def test_a_double_hand_in_makes_one_version(worksheets):
    for worksheet in worksheets:
        receipts = at_once(*(partial(hand_in, read_again(worksheet)) for _ in range(2)))

        assert receipts == [Version.objects.get(worksheet=worksheet)] * 2


@pytest.mark.slow
@pytest.mark.parametrize("is_begun", [False, True])
def test_of_two_markers_one_is_kept_and_the_other_is_told(worksheets, teacher, colleague, is_begun):
    for version in map(hand_in, worksheets):
        if is_begun:
            saving_mark(version, teacher, "1")()

        outcomes = at_once(saving_mark(version, teacher, "2"), saving_mark(version, colleague, "4"))

        (kept,) = (each for each in outcomes if not isinstance(each, StaleError))
        stored = Mark.objects.get(version=version)
        assert (stored.scores, stored.marked_by) == (kept.scores, kept.marked_by)
        assert MarkChange.objects.filter(mark=stored).count() == 1 + is_begun


def test_a_mark_is_never_both_released_and_cleared(worksheets, teacher, colleague):
    for worksheet in worksheets:
        mark = builders.make_mark(worksheet, teacher)

        at_once(saving_mark(mark.version, colleague, ""), partial(release, mark, teacher))

        stored = read_again(mark)
        assert (stored.released_at is None) == (stored.total is None)
