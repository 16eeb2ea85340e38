"""A class's PDFs are made a few to a request, and kept only until they are downloaded."""

from collections.abc import Iterator
from datetime import timedelta
from io import BytesIO
from typing import NamedTuple
from zipfile import ZipFile

from django.db import transaction
from django.db.models import Count, Q, QuerySet
from django.utils import timezone

from classroom.accounts.models import User
from classroom.courses.models import Assignment
from classroom.documents import press
from classroom.documents.contents import file_stem, manuscript_of
from classroom.documents.models import Printout, PrintRun
from classroom.marking.marks import latest_hand_ins
from classroom.pictures.studio import PRESS

PDFS_A_REQUEST = 3
KEPT_MINUTES = 15
MOST_IN_ONE_PDF = 100  # Binding holds every page in memory. A ZIP does not.
_FIRST, _LAST = (f"version__worksheet__enrolment__student__{end}_name" for end in ("first", "last"))


class Progress(NamedTuple):
    made: int
    total: int

    @property
    def is_done(self) -> bool:
        return self.made == self.total

    @property
    def downloads(self) -> tuple[str, ...]:
        """The kinds of file that are on offer."""
        if not self.is_done:
            return ()
        return ("pdf", "zip") if self.total <= MOST_IN_ONE_PDF else ("zip",)


def discard_expired() -> None:
    PrintRun.objects.filter(expires_at__lte=timezone.now()).delete()


def runs_of(assignment: Assignment, teacher: User) -> QuerySet[PrintRun]:
    return PrintRun.objects.filter(assignment=assignment, teacher=teacher)


@transaction.atomic
def start(assignment: Assignment, teacher: User) -> PrintRun:
    """Begin afresh, with the newest hand-in of each student in the order of the class list."""
    Assignment.objects.select_for_update().values("pk").get(pk=assignment.pk)
    runs_of(assignment, teacher).delete()
    expires_at = timezone.now() + timedelta(minutes=KEPT_MINUTES)
    run = PrintRun.objects.create(assignment=assignment, teacher=teacher, expires_at=expires_at)
    versions = latest_hand_ins(assignment).order_by(
        "worksheet__enrolment__student__last_name", "worksheet__enrolment__student__first_name"
    )
    Printout.objects.bulk_create(
        Printout(run=run, version_id=pk) for pk in versions.values_list("pk", flat=True)
    )
    return run


def advance(run: PrintRun) -> None:
    """Typeset the next few, or raise BusyError. Two tabs at once only repeat each other's work."""
    waiting = run.printouts.filter(pdf=None).select_related(
        "version__worksheet__assignment__course", "version__worksheet__enrolment__student"
    )
    for printout in waiting[:PDFS_A_REQUEST]:
        pdf = PRESS.run(press.typeset, manuscript_of(printout.version))
        run.printouts.filter(pk=printout.pk).update(pdf=pdf.content, unprintable=pdf.unprintable)
    expires_at = timezone.now() + timedelta(minutes=KEPT_MINUTES)
    PrintRun.objects.filter(pk=run.pk).update(expires_at=expires_at)


def progress_of(run: PrintRun) -> Progress:
    made = Count("pk", filter=Q(pdf__isnull=False))
    return Progress(**run.printouts.aggregate(made=made, total=Count("pk")))


def unprintable_in(run: PrintRun) -> list[tuple[str, str]]:
    """Each student whose PDF has characters that no font could print, and those characters."""
    rows = run.printouts.exclude(unprintable="").values_list(_FIRST, _LAST, "unprintable")
    return [(f"{first} {last}".strip(), characters) for first, last, characters in rows]


def as_one_pdf(run: PrintRun) -> bytes:
    return PRESS.run(press.bind, list(_documents(run)), run.assignment.title)


def as_zip(run: PrintRun) -> bytes:
    zipped = BytesIO()
    with ZipFile(zipped, "w") as archive:
        # The number keeps namesakes apart.
        for number, (name, content) in enumerate(_documents(run), start=1):
            archive.writestr(f"{file_stem(f'{number:03}', name)}.pdf", content)
    return zipped.getvalue()


def _documents(run: PrintRun) -> Iterator[tuple[str, bytes]]:
    for first, last, pdf in run.printouts.values_list(_FIRST, _LAST, "pdf").iterator(20):
        yield ", ".join(filter(None, (last, first))), bytes(pdf)
