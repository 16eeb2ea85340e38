"""An assignment's instructions, settings and rubric, set again with no student's work."""

from django.utils import timezone

from classroom.courses.defaults import due_in_two_days
from classroom.courses.models import Assignment, Course


def unsaved_copy(original: Assignment, course: Course) -> Assignment:
    fields = (each.attname for each in Assignment._meta.concrete_fields if not each.primary_key)
    copy = Assignment(**{name: getattr(original, name) for name in fields})
    if course != original.course:
        # Another class has its own wood, and could not see the pieces behind these.
        copy.tested_values = {}
    copy.course, copy.created_at, copy.due_at = course, timezone.now(), due_in_two_days(course)
    copy.is_hidden, copy.opens_at = not original.is_visible, None
    copy.bridge_showing = Assignment.Showing.CLOSED
    return copy
