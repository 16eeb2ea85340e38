from datetime import datetime
from decimal import Decimal
from typing import Any

from django import template
from django.conf import settings
from django.http import HttpRequest
from django.utils import dateformat

from classroom.courses.models import Course
from classroom.peers import queue
from classroom.peers.models import Clue
from classroom.site.closing import is_calculator_open
from classroom.worksheets.models import Worksheet

register = template.Library()
register.filter("has_calculator", is_calculator_open)


@register.filter
def at(moment: datetime, course: Course) -> str:
    """A moment on the course's own clock."""
    return dateformat.format(moment.astimezone(course.zone), "D j M Y, g:i a T")


@register.filter
def points(value: Decimal | None) -> str:
    return "" if value is None else f"{value:.3f}".rstrip("0").rstrip(".")


@register.simple_tag
def is_demo() -> bool:
    return bool(settings.DEMO)


@register.simple_tag
def clues_for(worksheet: Worksheet) -> list[Clue]:
    """The clues that its author may read."""
    return list(queue.given_to(worksheet).filter(hidden_at=None))


@register.simple_tag
def peer_standing(worksheet: Worksheet) -> dict[str, Any]:
    student, assignment = worksheet.enrolment.student, worksheet.assignment
    asked = queue.request_of(worksheet)
    return {
        "asked": asked,
        "is_being_read": asked and any(clue.is_held for clue in asked.clues.all()),
        "written": queue.written_by(student, assignment),
        "can_take": asked and queue.open_to(student, assignment).exists(),
    }


@register.filter
def is_local(request: HttpRequest) -> bool:
    """Whether the page was opened by an address that means nothing on another computer."""
    return request.get_host().startswith(("localhost", "127.", "[::1]"))
