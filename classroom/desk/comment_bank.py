"""A teacher's comment bank: the lines that they have written before, most used first."""

import re
from collections import Counter

from classroom.accounts.models import User
from classroom.courses.models import Assignment, Enrolment
from classroom.marking.models import MAX_STEP_COMMENT_LENGTH, Mark

RECENT_MARKS = 300
MAX_COMMENTS = 100


def comment_bank(teacher: User) -> list[str]:
    # Three short queries. As one long join, it can take PostgreSQL minutes on stale statistics.
    taught = list(Assignment.objects.taught_by(teacher).values_list("pk", flat=True))
    marks = Mark.objects.filter(marked_by=teacher, version__worksheet__assignment__in=taught)
    recent = marks.order_by("-saved_at").values_list(
        "comment", "step_comments", "version__worksheet__enrolment"
    )[:RECENT_MARKS]
    enrolments = Enrolment.objects.select_related("student").in_bulk({pk for *_, pk in recent})
    uses: Counter[str] = Counter()
    for comment, by_step, enrolment in recent:
        student = enrolments[enrolment].student
        names = (student.first_name, student.last_name)
        lines = (line.strip() for line in (*comment.splitlines(), *by_step.values()))
        # A line that names its student must not be offered for another.
        naming = re.compile("|".join(rf"\b{re.escape(name)}\b" for name in names if name), re.I)
        uses.update(
            line
            for line in lines
            if 0 < len(line) <= MAX_STEP_COMMENT_LENGTH and not naming.search(line)
        )
    return [line for line, _ in uses.most_common(MAX_COMMENTS)]
