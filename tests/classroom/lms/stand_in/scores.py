"""Scores and results. What a well-formed score does is each system's `record`."""

import re
from contextlib import suppress
from dataclasses import dataclass
from datetime import datetime

from .columns import find, open_gradebook
from .messages import Refused, as_json, is_number, is_text, require
from .names import RESULT_SCOPE, RESULTS_TYPE, SCORE_SCOPE, SCORE_TYPE
from .paging import page

ACTIVITY_PROGRESS = ("Initialized", "Started", "InProgress", "Submitted", "Completed")
GRADING_PROGRESS = ("FullyGraded", "Pending", "PendingManual", "Failed", "NotReady")


@dataclass
class Score:
    sub: str
    stamp: float
    scaled: float | None  # Out of the column's maximum.
    comment: str | None
    grading: str
    sent: dict


def moment(text, name, fraction=r"(\.\d+)?"):
    if is_text(text) and re.fullmatch(rf"[\d-]{{10}}T[\d:]{{8}}{fraction}(Z|[+-][\d:]+)", text):
        with suppress(ValueError):
            return datetime.fromisoformat(text)
    raise Refused(f"{name} is not a full ISO 8601 time with an offset")


def post(lms, request, number, column_number):
    course = open_gradebook(lms, request, number, SCORE_SCOPE)
    request.require_type(SCORE_TYPE)
    if lms.during_score:
        lms.during_score(request)
    column = find(course, column_number)
    score = _read(request.json, column, lms.bad_number_status)
    with lms.lock:
        return lms.record(score, column, course.members.get(score.sub))


def _read(sent, column, bad_number_status):
    require(is_text(sent.get("userId")), "userId is not a string")
    require(sent.get("activityProgress") in ACTIVITY_PROGRESS, "Unknown activityProgress")
    require(sent.get("gradingProgress") in GRADING_PROGRESS, "Unknown gradingProgress")
    require(isinstance(sent.get("comment"), str | None), "comment is not a string")
    stamp = moment(sent.get("timestamp"), "timestamp", fraction=r"\.\d+").timestamp()
    given, maximum, scaled = sent.get("scoreGiven"), sent.get("scoreMaximum"), None
    if given is not None:
        require(is_number(given) and given >= 0, "Bad scoreGiven", bad_number_status)
        require(is_number(maximum) and maximum > 0, "Bad scoreMaximum", bad_number_status)
        scaled = round(given * column.maximum / maximum, 5)
    comment = sent.get("comment") or None
    return Score(sent["userId"], stamp, scaled, comment, sent["gradingProgress"], sent)


def results(lms, request, number, column_number):
    column = find(open_gradebook(lms, request, number, RESULT_SCOPE), column_number)
    request.require_accept(RESULTS_TYPE)
    address = lms.address("results", number, column_number)
    rows = [
        {"id": f"{address}/{sub}", "userId": sub, "scoreOf": column.url} | lms.result(column, mark)
        for sub, mark in list(column.marks.items())
        if mark.changed is not None and request.user in (None, sub)
    ]
    rows, headers = page(lms, request, rows)
    return as_json(rows, RESULTS_TYPE, headers=headers)
