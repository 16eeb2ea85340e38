"""The ways that work reaches the teacher, and what is recorded when it does not."""

from django.db import transaction
from django.utils import timezone

from calculations.answers.concealing import KEY_STEPS
from calculations.solve import Attempt
from calculations.worked.sheet import Sheet
from calculations.worked.units import UnitSystem
from classroom.accounts.models import User
from classroom.marking.marks import save_mark
from classroom.marking.models import WHOLE_MARK, Mark
from classroom.marking.scores import Score
from classroom.site.refusal import RefusalError
from classroom.workflow.photos import delete_unlisted_photos
from classroom.workflow.second_thoughts import SecondThoughts
from classroom.workflow.standing import Stage, Standing, locked_standing
from classroom.worksheets.checking import missing_for_hand_in
from classroom.worksheets.models import Version, Worksheet
from classroom.worksheets.photos import missing_photos
from classroom.worksheets.practice import Practice
from classroom.worksheets.versions import IncompleteError, freeze_version

MAX_HAND_INS = 50
# Nobody hands in a sheet whose numbers changed under them without their knowing.
_UNREAD_NEWS = {"noted": "Read what changed on the bridge, and press “I have read this”."}


class UnaskedError(RefusalError):
    """There are second thoughts that the student has not been asked about."""

    def __init__(self, about: str) -> None:
        super().__init__(about)
        self.about = about


def missing(standing: Standing, worked: Attempt, practice: Practice) -> dict[str, str]:
    """What stands in the way of a hand-in: a message by the path of each field."""
    # The conclusion needs the verdict, and the receipt will show every value.
    unopened = {
        f"answer.{key}": f"{KEY_STEPS[key]}: answer it on the sheet, or press Show me."
        for key in practice.closed
    }
    if standing.worksheet.is_warm_up:
        return unopened
    has_clue = standing.must_answer_clue
    unread = _UNREAD_NEWS if standing.bridge_changes else {}
    typed = missing_for_hand_in(standing.worksheet.draft, worked, has_clue=has_clue)
    return unread | typed | missing_photos(standing.worksheet) | unopened


def current_hand_in(standing: Standing) -> Version | None:
    """The student's own hand-in, if handing in again would add nothing."""
    latest = standing.latest
    return latest if latest and latest.is_from_student and _is_current(standing) else None


@transaction.atomic
def hand_in(worksheet: Worksheet, asked: str | None = None) -> Version:
    """`asked` names the second thoughts that the page has shown. None, if it cannot ask."""
    standing = locked_standing(worksheet)
    # A double click, or a second try after a lost answer, is not a new version.
    if version := current_hand_in(standing):
        return version
    if standing.is_closed:
        raise RefusalError(
            "Nothing was handed in: your teacher has marked this, or is marking it. "
            "They can return it for you to revise."
        )
    worked = worksheet.work()
    if missing(standing, worked, Practice(worksheet, worked.sheet)):
        raise IncompleteError
    thoughts = SecondThoughts.of(worksheet.draft, worked)
    if asked is not None and not (thoughts.are_among(asked) or _stood_by(standing, thoughts)):
        raise UnaskedError(thoughts.as_asked())
    return _freeze(standing, worked.sheet, Version.Source.STUDENT)


def _stood_by(standing: Standing, thoughts: SecondThoughts) -> bool:
    """Whether their last hand-in had all of these too, with the verdict that it had then."""
    earlier = standing.latest
    if not (earlier and earlier.is_from_student):
        return False
    worked = standing.worksheet.work(earlier.draft)._replace(sheet=earlier.sheet)
    return thoughts.codes <= SecondThoughts.of(earlier.draft, worked).codes


@transaction.atomic
def collect_draft(worksheet: Worksheet) -> Version:
    """Take the draft as it stands, finished or not, so that it can be marked."""
    standing = locked_standing(worksheet)
    if standing.latest and not standing.latest.is_on_paper and _is_current(standing):
        return standing.latest
    if not worksheet.draft:
        raise RefusalError("There is no draft to collect.")
    return _freeze(standing, worksheet.work().sheet, Version.Source.DRAFT)


@transaction.atomic
def record_paper(worksheet: Worksheet, teacher: User, total: str) -> Version:
    """With a total, that is its whole mark. Without, it is marked on the rubric."""
    standing = locked_standing(worksheet)
    if standing.latest and standing.latest.is_on_paper and _is_current(standing):
        raise RefusalError("Work on paper is recorded already. Open its mark to change it.")
    blank = Sheet("Work done on paper", "", UnitSystem.IMPERIAL, (), None, (), ())
    version = _freeze(standing, blank, Version.Source.PAPER)
    if total:
        mark = Mark.objects.create(version=version, rubric=WHOLE_MARK)
        save_mark(version, teacher, mark.new_token(), [Score(level="", points=total)], "")
    return version


def can_discard(standing: Standing, version: Version) -> bool:
    is_unseen = standing.feedback_on(version) is None
    return version == standing.latest and not version.is_from_student and is_unseen


@transaction.atomic
def discard(version: Version) -> None:
    """Undo a teacher's own collecting. What a student handed in is never deleted."""
    if not can_discard(locked_standing(version.worksheet), version):
        raise RefusalError("This was released, returned or replaced, so it cannot be undone.")
    version.delete()
    delete_unlisted_photos(version.worksheet)


@transaction.atomic
def record_as(worksheet: Worksheet, record: str) -> None:
    """Missing, excused, or with "" neither. It never sets a released mark aside."""
    standing = locked_standing(worksheet)
    if record and standing.mark:
        raise RefusalError("Nothing was recorded: a mark is released. Take that back first.")
    if record == Worksheet.Record.MISSING and standing.versions:
        raise RefusalError("Nothing was recorded: this work has come in, so it is not missing.")
    worksheet.recorded_as, worksheet.recorded_at = record, timezone.now() if record else None
    worksheet.save(update_fields=["recorded_as", "recorded_at"])


def _is_current(standing: Standing) -> bool:
    """Whether the newest version already is what another would be."""
    return not (standing.is_changed or standing.record or standing.stage is Stage.RETURNED)


def _freeze(standing: Standing, sheet: Sheet, source: str) -> Version:
    if len(standing.versions) >= MAX_HAND_INS:
        raise RefusalError(f"A worksheet can be handed in {MAX_HAND_INS} times at most.")
    return freeze_version(standing.worksheet, sheet, Version.Purpose.HAND_IN, source)
