"""Sends released marks to an LMS, from a thread of the server's own.

It keeps no list of things to send. An activity is queued whenever something may have changed,
and each round compares the marks that count with what was delivered.
"""

import time
from contextlib import suppress
from datetime import timedelta
from decimal import Decimal
from http import HTTPStatus

import requests
from django.db import transaction
from django.db.models import QuerySet
from django.utils import timezone
from django.utils.http import parse_http_date_safe

from classroom.lms.models import Activity, Delivery
from classroom.lms.names import SCORE_SCOPE
from classroom.lti import grades
from classroom.lti.services import access_token
from classroom.outbound.calls import CallError, require_callable
from classroom.site.logs import logger
from classroom.site.troubles import trouble_of
from classroom.workflow.deliveries import Sending, State, sendings
from classroom.workflow.standing import class_standings, locked_standing
from classroom.worksheets.models import Worksheet

FIRST_WAIT, MAX_WAIT = timedelta(seconds=5), timedelta(minutes=15)
WHILE_HIDDEN = timedelta(minutes=1)
LEASE = timedelta(minutes=2)  # Longer than the calls for any one mark.
_LATELY = timedelta(hours=1)
_ROUNDING = Decimal("0.25")  # A column out of 5 keeps a mark only so closely.
_ASK_LATER = (HTTPStatus.REQUEST_TIMEOUT, HTTPStatus.CONFLICT, HTTPStatus.TOO_MANY_REQUESTS)
# These can be about one student, so the others are still tried.
_GO_ON = (HTTPStatus.CONFLICT, HTTPStatus.INTERNAL_SERVER_ERROR)


class _BusyError(CallError):
    def __init__(self, activity: Activity, response: requests.Response) -> None:
        super().__init__(f"{activity.link.platform} answered with error {response.status_code}.")
        asked = response.headers.get("Retry-After", "")
        until = parse_http_date_safe(asked)
        seconds = until - time.time() if until else int(asked[:5]) if asked.isdecimal() else 0
        self.wait = timedelta(seconds=seconds)
        self.status = response.status_code


class _OvertakenError(Exception):
    """The activity was changed, deleted or disconnected during the round."""


def send_due() -> None:
    now = timezone.now()
    due = Activity.objects.connected().filter(due_at__lte=now).exclude(leased_until__gt=now)
    for pk in list(due.order_by("due_at").values_list("pk", flat=True)):
        if due.filter(pk=pk).update(leased_until=timezone.now() + LEASE):
            leased = Activity.objects.filter(pk=pk).select_related("link__platform", "assignment")
            for activity in leased:
                _do_round(activity)


def _do_round(activity: Activity) -> None:
    wait, trouble = None, ""
    try:
        wait = _send_marks(activity)
    except _OvertakenError:
        wait = timedelta()
    except CallError as error:
        wait, trouble = getattr(error, "wait", None), str(error)
    except Exception as error:
        if trouble_of(error):
            raise
        logger.exception("Marks of assignment %s could not be sent", activity.assignment_id)
        trouble = "Something went wrong in Telford, and its log says where."
    failures = activity.failures + 1 if trouble else 0
    if trouble:
        backoff = FIRST_WAIT * 2 ** min(activity.failures, 10)
        wait = min(max(backoff, wait or backoff), MAX_WAIT)
    same = Activity.objects.filter(pk=activity.pk)
    with transaction.atomic():
        same.update(leased_until=None, failures=failures, trouble=trouble)
        # If it was queued again meanwhile, it stays due.
        due_at = None if wait is None else timezone.now() + wait
        same.filter(due_at=activity.due_at).update(due_at=due_at)


def _send_marks(activity: Activity) -> timedelta | None:
    """Returns when to look again, if that is needed."""
    everyone = sendings(activity, class_standings(activity.assignment)).values()
    owed = [each for each in everyone if each.state is State.WAITING]
    if not owed:
        return None
    if not activity.assignment.is_visible:
        return WHILE_HIDDEN  # Students would see there what they cannot see here.
    if not (activity.line_item_url or _take_column(activity)):
        return None
    # Before any delivery is recorded as one that may have arrived.
    require_callable(activity.line_item_url, activity.link.platform.origins)
    access_token(activity.link.platform, SCORE_SCOPE)
    # A round that was cut short did not read back what it had sent.
    sent = list(filter(_is_sent_lately, everyone)) if activity.failures else []
    postponed = None
    # Those tried longest ago go first, so that one who always times out keeps nobody waiting.
    for each in sorted(owed, key=lambda s: s.delivery.tried_at.timestamp() if s.delivery else 0):
        try:
            sent += filter(None, [_send(activity, each.standing.worksheet)])
        except _BusyError as error:
            if error.status not in _GO_ON:
                raise
            postponed = error
    if sent:
        with suppress(CallError):
            _read_back(activity, sent)
    if postponed:
        raise postponed
    return None


def _is_sent_lately(sending: Sending) -> bool:
    last = sending.delivery
    return bool(last and sending.state is State.SENT and last.tried_at > timezone.now() - _LATELY)


def _take_column(activity: Activity) -> bool:
    """One is made only when a teacher asks, since they may have left it out on purpose."""
    if activity.link.may_manage_columns:
        url = grades.find_column(activity)
        if not url:  # Any that it had is gone, with the marks that were in it.
            Delivery.objects.filter(activity__in=_unchanged(activity)).delete()
        if not url and activity.wants_column:
            url = grades.make_column(activity)
        if url:
            _unchanged(activity).update(line_item_url=url, wants_column=False)
        activity.line_item_url = url
    return bool(activity.line_item_url)


def _send(activity: Activity, worksheet: Worksheet) -> Sending | None:
    """Returns what the LMS accepted."""
    sending = _begin(activity, worksheet)
    if not (sending and (mark := sending.standing.mark)):
        return None
    # When a teacher collected or recorded the work says nothing of whether it was late.
    came_in = sending.standing.first_came_in if sending.standing.is_handed_in else None
    response = grades.post_score(activity, sending.subject, mark, came_in)
    status, delivery = response.status_code, _delivery(sending)
    if response.ok:
        totals = {"sent_total": mark.total, "unsure_total": None, "kept_total": None}
        delivery.update(outcome=Delivery.Outcome.SENT, status=status, **totals)
        return sending
    if status >= HTTPStatus.INTERNAL_SERVER_ERROR:  # A gateway may have passed it on.
        raise _BusyError(activity, response)
    unsure = sending.delivery and sending.delivery.unsure_total
    delivery.update(outcome=Delivery.Outcome.POSTPONED, status=status, unsure_total=unsure)
    if status in _ASK_LATER:
        raise _BusyError(activity, response)
    if status == HTTPStatus.NOT_FOUND and grades.is_column_gone(activity):
        # The next round looks for it. An LMS that is being moved may answer 404 to everything.
        _unchanged(activity).update(line_item_url="")
        raise CallError(f"{activity.link.platform} cannot find the activity’s column.")
    delivery.update(outcome=Delivery.Outcome.REFUSED)
    return None


def _begin(activity: Activity, worksheet: Worksheet) -> Sending | None:
    """Reads the mark afresh, under its lock.

    So a teacher who takes it back either stops it, or is told that the LMS may have it.
    """
    listed = Worksheet.objects.filter(pk=worksheet.pk, enrolment__removed_at=None)
    # Apart from the transaction: releases lock a worksheet first, and then the activity.
    if not _unchanged(activity).update(leased_until=timezone.now() + LEASE):
        raise _OvertakenError
    with transaction.atomic():
        worksheet.enrolment.lock()  # First, as merging and erasing do.
        locked = listed.select_for_update(of=["self"]).select_related("assignment", "enrolment")
        if not (current := locked.first()):
            return None
        if not (current.assignment.is_visible and _unchanged(activity).exists()):
            raise _OvertakenError
        (sending,) = sendings(activity, [locked_standing(current)]).values()
        if sending.state is not State.WAITING or not (mark := sending.standing.mark):
            return None
        attempt = {
            "digest": sending.digest,
            "outcome": Delivery.Outcome.UNKNOWN,
            "tried_at": timezone.now(),
            "unsure_total": mark.total,
        }
        activity.deliveries.update_or_create(enrolment=current.enrolment, defaults=attempt)
    return sending


def _read_back(activity: Activity, sent: list[Sending]) -> None:
    """Moodle accepts a score and keeps its own, if a teacher has overridden that."""
    shown = grades.totals_shown(activity)
    for each in sent:
        if (total := shown.get(each.subject)) is not None:
            near = (total - _ROUNDING, total + _ROUNDING)
            _delivery(each).exclude(sent_total__range=near).update(kept_total=total)


def _delivery(sending: Sending) -> QuerySet[Delivery]:
    return sending.activity.deliveries.filter(enrolment=sending.standing.enrolment)


def _unchanged(activity: Activity) -> QuerySet[Activity]:
    return Activity.objects.connected().filter(
        pk=activity.pk, assignment=activity.assignment_id, line_item_url=activity.line_item_url
    )
