from collections.abc import Mapping
from datetime import datetime

from django import template
from django.utils import dateformat, timezone
from django.utils.html import Urlizer
from django.utils.safestring import mark_safe

from classroom.courses.models import Course
from classroom.courses.rubric import descriptors
from classroom.marking.scores import format_points
from classroom.marking.step_comments import WORDS


class _Links(Urlizer):
    url_template = '<a href="{href}" target="_blank" rel="noreferrer">{url}</a>'


_link = _Links()
register = template.Library()
register.filter("points", format_points)
register.filter("descriptors", lambda criterion: descriptors(criterion).items())


@register.filter
def at(moment: datetime, course: Course) -> str:
    """A moment on the course's own clock."""
    return dateformat.format(moment.astimezone(course.zone), "D j M Y, g:i a T")


@register.filter
def briefly_at(moment: datetime, course: Course) -> str:
    """The same, for a table's cell."""
    local = moment.astimezone(course.zone)
    is_today = local.date() == timezone.localdate(timezone=course.zone)
    return dateformat.format(local, r"\T\o\d\a\y, g:i a" if is_today else "j M, g:i a")


@register.filter
def linked(text: str) -> str:
    """Escaped, with each web address as a link that opens beside the worksheet."""
    return mark_safe(_link(text, autoescape=True))


@register.simple_tag(takes_context=True)
def annotation(context: template.Context, *place: object) -> str:
    """The teacher's comment on these words of the student's, or the field to write one in."""
    annotations: Mapping[str, str] = context.get("annotations") or {}
    return annotations.get(WORDS + "-".join(map(str, place)), "")
