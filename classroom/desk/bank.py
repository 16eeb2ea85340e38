"""A teacher's comment bank: the lines that they have written before, most used first."""

import re
from collections import Counter

from classroom.accounts.models import User
from classroom.marking.marks import LONGEST_STEP_COMMENT
from classroom.marking.models import Mark

RECENT_MARKS = 300
MOST_COMMENTS = 100


def comment_bank(teacher: User) -> list[str]:
    marks = Mark.objects.filter(
        marked_by=teacher, version__worksheet__assignment__course__teachers=teacher
    ).order_by("-saved_at")
    student = "version__worksheet__enrolment__student"
    uses: Counter[str] = Counter()
    for comment, by_step, *names in marks.values_list(
        "comment", "step_comments", f"{student}__first_name", f"{student}__last_name"
    )[:RECENT_MARKS]:
        lines = (line.strip() for line in (*comment.splitlines(), *by_step.values()))
        # A line that names its student must not be offered for another.
        naming = re.compile("|".join(rf"\b{re.escape(name)}\b" for name in names if name), re.I)
        uses.update(
            line
            for line in lines
            if 0 < len(line) <= LONGEST_STEP_COMMENT and not naming.search(line)
        )
    return [line for line, _ in uses.most_common(MOST_COMMENTS)]
