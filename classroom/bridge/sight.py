"""How much of the bridge's page a student may see."""

from classroom.workflow.standing import Standing
from classroom.worksheets.models import Worksheet
from classroom.worksheets.practice import Practice


def has_steps_to_try(standing: Standing) -> bool:
    """Every part shares its loads with theirs, so any worked number could give one away."""
    worksheet = standing.worksheet
    is_done = standing.is_closed or standing.record == Worksheet.Record.EXCUSED
    if is_done or not (worksheet.tries_first and standing.assignment.takes_work):
        return False
    return not (worksheet.draft and Practice(worksheet, worksheet.work().sheet).sheet.verdict)
