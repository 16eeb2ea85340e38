"""How much of the bridge's page a student may see."""

from classroom.workflow.standing import Standing
from classroom.worksheets.models import Worksheet
from classroom.worksheets.practice import Practice


def has_steps_to_try(standing: Standing) -> bool:
    """Every part shares its loads with theirs, so any worked number could give one away."""
    worksheet = standing.worksheet
    is_marked = standing.is_closed and not worksheet.is_warm_up
    is_done = is_marked or standing.record == Worksheet.Record.EXCUSED
    if is_done or not (worksheet.tries_first and standing.assignment.takes_work):
        return False
    has_member = worksheet.draft and not worksheet.is_warm_up
    return not (has_member and Practice(worksheet, worksheet.work().sheet).sheet.verdict)
