"""People who act at the same instant, each in a thread with a database connection of its own."""

from concurrent.futures import ThreadPoolExecutor
from contextlib import closing
from functools import partial
from threading import Barrier

import pytest
from axes.models import AccessAttempt
from django.db import connection

from classroom.accounts.invitations import invite
from classroom.accounts.passwords import issue_cards
from classroom.marking.marks import mark_of, save_mark
from classroom.models import Clue, Invitation, Mark, MarkChange, RateCount, User, Version, Worksheet
from classroom.peers import queue
from classroom.people import joining, teachers
from classroom.people.merging import merge
from classroom.site.refusal import RefusalError
from classroom.site.revisions import StaleError
from classroom.workflow.hand_ins import hand_in
from classroom.workflow.releases import release
from tests.classroom import builders
from tests.classroom.class_bridge.steps import design, with_bridge, worksheet_of
from tests.classroom.pages import sign_in, visit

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


@pytest.mark.slow
def test_wrong_passwords_at_one_instant_are_all_counted(author):
    wrong = {"username": author.username, "password": "wrong"}
    for _ in range(ROUNDS):
        AccessAttempt.objects.all().delete()
        RateCount.objects.all().delete()
        pages = [visit(None, builders.url("login")) for _ in range(4)]

        refused = at_once(*(partial(page.press, "Sign in", wrong) for page in pages))

        assert [page.status for page in refused] == [200] * 4
        assert AccessAttempt.objects.get().failures_since_start == 4
        # Each counts against its own browser, and against the address.
        assert sum(RateCount.objects.values_list("count", flat=True)) == 8
    assert [sign_in(**wrong).status for _ in range(6)] == [200] * 5 + [429]
    assert sign_in(author.username).status == 429


def test_one_number_joining_twice_at_once_is_enrolled_once(course):
    for round_ in "abcde":
        pair = [builders.make_user(f"{round_}{n}", f"Ana {round_}") for n in range(2)]

        joined = at_once(*(partial(joining.join_course, course, each, round_) for each in pair))

        assert set(joined) == {joining.Outcome.JOINED, joining.Outcome.WAITING}


def test_a_place_is_given_to_one_of_two_who_ask(course, teacher):
    for round_ in "abcde":
        place = builders.make_listed(course, round_, f"Ana {round_}")
        rivals = [builders.make_user(f"{round_}{n}", f"Ana {round_}") for n in range(2)]
        requests = [course.join_requests.create(student=each) for each in rivals]

        outcomes = at_once(*(partial(joining.give_place, r, place, teacher) for r in requests))

        assert read_again(place).student == rivals[outcomes.index(None)]
        assert course.join_requests.filter(student__in=rivals).count() == 1


def test_opposite_merges_at_once_leave_one_student_with_all_the_work(course, assignment, teacher):
    for round_ in "abcde":
        pair = [builders.make_student(course, f"{round_}{n}") for n in range(2)]
        receipts = [hand_in(builders.make_worksheet(assignment, each)) for each in pair]
        one, other = (each.enrolments.get() for each in pair)

        at_once(partial(merge, one, other, one, teacher), partial(merge, other, one, one, teacher))

        kept = course.enrolments.get(pk__in=[one.pk, other.pk])
        assert set(Version.objects.filter(worksheet__enrolment=kept)) == set(receipts)


def test_nothing_that_a_teacher_makes_while_being_disabled_survives(teacher, colleague, author):
    for _ in range(ROUNDS):
        teachers.enable(colleague, teacher)
        leaving = read_again(colleague)

        at_once(
            partial(teachers.disable, colleague, teacher),
            partial(issue_cards, [read_again(author)], leaving),
            partial(invite, inviter=leaving),
        )

        assert not Invitation.objects.exists()
        assert not User.objects.filter(card_issued_by=colleague).exists()


def test_the_site_always_has_one_owner(teacher):
    for round_ in "abcde":
        owner = User.objects.get(is_owner=True)
        heirs = [builders.make_user(f"{round_}{n}", is_teacher=True) for n in range(2)]

        at_once(
            *(partial(teachers.hand_over, owner, heir) for heir in heirs),
            partial(teachers.disable, heirs[0], owner),
        )

        assert User.objects.get(is_owner=True).is_active


def test_a_bridge_can_change_while_a_student_asks_for_a_clue(course, author):
    for _ in range(ROUNDS):
        assignment = with_bridge(builders.make_assignment(course))
        design(author, assignment, "chain")
        worksheet = worksheet_of(author, assignment)
        at_once(
            partial(queue.ask_for_clue, worksheet),
            partial(with_bridge, read_again(assignment), sag="4 ft"),
        )
        assert queue.request_of(worksheet)
        assert read_again(worksheet).draft["subsystem"]["sag"] == "4 ft"
