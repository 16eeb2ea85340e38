"""A class's PDFs are made a few to a request, and kept only until they are downloaded."""

from collections.abc import Iterator
from datetime import timedelta
from io import BytesIO
from pathlib import Path
from tempfile import TemporaryDirectory, TemporaryFile
from typing import IO, NamedTuple
from zipfile import ZipFile

from django.db import transaction
from django.db.models import Count, Q, Sum
from django.db.models.functions import Length
from django.utils import timezone

from classroom.accounts.models import User
from classroom.courses.models import Assignment, Enrolment
from classroom.courses.names import in_name_order
from classroom.pdf.content import file_stem, pdf_content, pdf_digest
from classroom.pdf.models import Printout, PrintRun
from classroom.pdf.render import bind, stand_in, typeset
from classroom.pictures.workers import PDF_POOL, TooSlowError
from classroom.workflow.standing import Standing, class_standings, standing_of

PDFS_A_REQUEST = 3
KEPT_MINUTES = 15
# Binding holds every page in memory. A ZIP does not.
MAX_IN_ONE_PDF, MAX_MEGABYTES_IN_ONE_PDF = 100, 50
_ENROLMENT = "version__worksheet__enrolment"


class Progress(NamedTuple):
    made: int
    total: int
    size: int = 0  # In bytes, of those made.

    @property
    def is_done(self) -> bool:
        return self.made == self.total

    @property
    def downloads(self) -> tuple[str, ...]:
        """The kinds of file that are on offer."""
        if not self.is_done:
            return ()
        fits = self.total <= MAX_IN_ONE_PDF and self.size <= MAX_MEGABYTES_IN_ONE_PDF * 10**6
        return ("pdf", "zip") if fits else ("zip",)


@transaction.atomic
def start(assignment: Assignment, teacher: User, *, is_short: bool) -> None:
    """Begin afresh, with the newest version of each student's work."""
    assignment.lock()
    PrintRun.objects.of(assignment, teacher).delete()
    expires_at = timezone.now() + timedelta(minutes=KEPT_MINUTES)
    run = PrintRun.objects.create(
        assignment=assignment, teacher=teacher, is_short=is_short, expires_at=expires_at
    )
    refresh(run, class_standings(assignment))


@transaction.atomic
def refresh(run: PrintRun, standings: list[Standing]) -> None:
    """Queue again whatever has changed since it was typeset, such as a release taken back."""
    list(PrintRun.objects.select_for_update().filter(pk=run.pk).values("pk"))
    wanted = {each.latest.pk: pdf_digest(each) for each in standings if each.latest}
    outdated = []
    for pk, version, shows in run.printouts.values_list("pk", "version", "shows"):
        if version in wanted and shows in ("", wanted[version]):
            del wanted[version]
        else:
            outdated.append(pk)
    run.printouts.filter(pk__in=outdated).delete()
    Printout.objects.bulk_create(Printout(run=run, version_id=pk) for pk in wanted)


def advance(run: PrintRun) -> None:
    """Typeset the next few, or raise BusyError. Two tabs at once only repeat each other's work."""
    listed = _class_list(run)
    waiting = run.printouts.filter(pdf=None).select_related(
        "version__worksheet__assignment__course", f"{_ENROLMENT}__student"
    )
    for printout in waiting[:PDFS_A_REQUEST]:
        worksheet = printout.version.worksheet
        worksheet.enrolment = listed.get(worksheet.enrolment_id, worksheet.enrolment)
        standing = standing_of(worksheet)
        content = pdf_content(standing, printout.version, is_short=run.is_short)
        try:
            pdf = PDF_POOL.run(typeset, content)
        except TooSlowError:
            # Asking again would keep the rest of the class waiting for good.
            pdf = PDF_POOL.run(stand_in, worksheet.enrolment.label)
        run.printouts.filter(pk=printout.pk).update(
            pdf=pdf.content, unprintable=pdf.unprintable, shows=pdf_digest(standing)
        )
    expires_at = timezone.now() + timedelta(minutes=KEPT_MINUTES)
    PrintRun.objects.filter(pk=run.pk).update(expires_at=expires_at)


def progress_of(run: PrintRun) -> Progress:
    made, size = Count("pk", filter=Q(pdf__isnull=False)), Sum(Length("pdf"), default=0)
    return Progress(**run.printouts.aggregate(made=made, total=Count("pk"), size=size))


def unprintable_in(run: PrintRun) -> list[tuple[str, str]]:
    """Each student whose PDF has characters that no font could print, and those characters."""
    found = dict(run.printouts.exclude(unprintable="").values_list(_ENROLMENT, "unprintable"))
    return [(each.label, found[pk]) for pk, each in _class_list(run).items() if pk in found]


def as_one_pdf(run: PrintRun) -> IO[bytes]:
    """By way of files. Sent to the PDF process and back, it would be in memory four times over."""
    with TemporaryDirectory(prefix="telford-") as folder:
        documents, bound = [], Path(folder, "bound.pdf")
        for number, (name, content) in enumerate(_documents(run)):
            documents.append((name, file := Path(folder, f"{number}.pdf")))
            file.write_bytes(content)
        PDF_POOL.run(bind, documents, run.assignment.title, bound)
        return BytesIO(bound.read_bytes())


def as_zip(run: PrintRun) -> IO[bytes]:
    zipped = TemporaryFile()  # noqa: SIM115 (the response closes it)
    with ZipFile(zipped, "w") as archive:
        # The number keeps namesakes apart.
        for number, (name, content) in enumerate(_documents(run), start=1):
            archive.writestr(f"{file_stem(f'{number:03}', name)}.pdf", content)
    zipped.seek(0)
    return zipped


def _class_list(run: PrintRun) -> dict[int, Enrolment]:
    return {each.pk: each for each in in_name_order(run.assignment.course.class_list())}


def _documents(run: PrintRun) -> Iterator[tuple[str, bytes]]:
    """In name order, and one at a time, since photos make them large."""
    printouts = dict(run.printouts.values_list(_ENROLMENT, "pk"))
    for pk, enrolment in _class_list(run).items():
        if (
            pdf := run.printouts.filter(pk=printouts.get(pk, 0))
            .values_list("pdf", flat=True)
            .first()
        ):
            name, detail = enrolment.student.last_name_first, enrolment.told_apart_by
            yield f"{name} ({detail})" if detail else name, bytes(pdf)
