"""An activity's column in the LMS's gradebook, by the assignment and grade services."""

from datetime import datetime
from decimal import Decimal
from http import HTTPStatus
from typing import Any
from urllib.parse import urlsplit

import requests
from django.utils import timezone

from classroom.accounts.arrivals import claimed_id
from classroom.courses.rubric import FULL_MARKS
from classroom.lms.models import Activity, Platform
from classroom.lms.names import LINE_ITEM_SCOPE, RESULT_SCOPE, SCORE_SCOPE
from classroom.lti.deep_links import line_item_for
from classroom.lti.messages import web_address
from classroom.lti.services import call, pages
from classroom.marking.models import Mark
from classroom.outbound.calls import CallError, json_of

_SCORE = "application/vnd.ims.lis.v1.score+json"
_LINE_ITEM = "application/vnd.ims.lis.v2.lineitem+json"
_LINE_ITEMS = "application/vnd.ims.lis.v2.lineitemcontainer+json"
_RESULTS = "application/vnd.ims.lis.v2.resultcontainer+json"
_WILL_NOT = (HTTPStatus.BAD_REQUEST, HTTPStatus.FORBIDDEN, HTTPStatus.NOT_FOUND)
_MAX_TOTAL = 999  # What a `Delivery` can store.


def post_score(
    activity: Activity, subject: str, mark: Mark, came_in: datetime | None
) -> requests.Response:
    """Always with a total, and as fully graded: Moodle and Canvas erase a mark for less."""
    assert mark.released_at
    assert mark.total is not None
    platform = activity.link.platform
    score = {
        "userId": subject,
        "scoreGiven": float(mark.total),
        "scoreMaximum": FULL_MARKS,
        "activityProgress": "Completed",
        "gradingProgress": "FullyGraded",
        # Not when it was marked: Moodle compares this with when it received the last one.
        "timestamp": _stamp(timezone.now()),
    }
    if mark.comment.strip():
        score["comment"] = mark.comment
    if platform.family == Platform.Family.CANVAS:
        # Or it would count each post as another attempt, made now, and so perhaps late.
        score["https://canvas.instructure.com/lti/submission"] = {"new_submission": False}
        if came_in:
            score["submission"] = {"submittedAt": _stamp(came_in)}
    url = _under(activity.line_item_url, "scores")
    return call(platform, SCORE_SCOPE, "POST", url, {"Content-Type": _SCORE}, json=score)


def totals_shown(activity: Activity) -> dict[str, Decimal]:
    """What its gradebook has now, out of 100, by each student's subject."""
    if RESULT_SCOPE not in activity.link.scopes:
        return {}
    url, totals = _under(activity.line_item_url, "results"), {}
    for result in _objects(activity, RESULT_SCOPE, url, _RESULTS):
        score, maximum = result.get("resultScore"), result.get("resultMaximum", 1)
        try:
            total = Decimal(str(score)) / Decimal(str(maximum)) * FULL_MARKS
            if 0 <= total <= _MAX_TOTAL:
                totals[claimed_id(result.get("userId"))] = round(total, 1)
        except ArithmeticError:  # It has no mark, or none that is a number.
            continue
    return totals


def is_column_gone(activity: Activity) -> bool:
    """A score's 404 does not tell: Brightspace gives it for a student whom it does not know."""
    if not activity.link.may_manage_columns:
        return False
    platform, url = activity.link.platform, activity.line_item_url
    response = call(platform, LINE_ITEM_SCOPE, "GET", url, {"Accept": _LINE_ITEM})
    return response.status_code == HTTPStatus.NOT_FOUND


def find_column(activity: Activity) -> str:
    """A launch names the column only if its activity has exactly one."""
    key = line_item_for(activity.assignment)["resourceId"]
    items = _objects(activity, LINE_ITEM_SCOPE, activity.link.line_items_url, _LINE_ITEMS)
    own = [each for each in items if _link_of(each) == activity.resource_link_id]
    named = [each for each in own or items if each.get("resourceId") == key]
    fit = (named or own) if own else [each for each in named if not _link_of(each)]
    return web_address(fit[0].get("id")) if fit else ""


def make_column(activity: Activity) -> str:
    """Nothing, if it is refused. Look for it first: an LMS that is asked twice makes two."""
    item = line_item_for(activity.assignment) | {"resourceLinkId": activity.resource_link_id}
    link, headers = activity.link, {"Content-Type": _LINE_ITEM, "Accept": _LINE_ITEM}
    response = call(link.platform, LINE_ITEM_SCOPE, "POST", link.line_items_url, headers, json=item)
    if response.status_code in _WILL_NOT:
        return ""
    if not (url := web_address(json_of(response).get("id"))):
        raise CallError(f"{link.platform} gave no address for the new column.")
    return url


def _link_of(item: dict[str, Any]) -> str:
    return claimed_id(item.get("resourceLinkId"))


def _objects(activity: Activity, scope: str, url: str, media_type: str) -> list[dict[str, Any]]:
    every = pages(activity.link.platform, scope, url, media_type, list)
    return [each for page in every for each in page if isinstance(each, dict)]


def _under(url: str, name: str) -> str:
    """Moodle's address has a query, which must stay last."""
    parts = urlsplit(url)
    return parts._replace(path=f"{parts.path.rstrip('/')}/{name}").geturl()


def _stamp(moment: datetime) -> str:
    return moment.isoformat(timespec="milliseconds")
