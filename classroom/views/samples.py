"""A course's tests of its wood: one page for the class and its teachers, and one for each piece."""

from collections.abc import Iterable, Sequence
from typing import Any, NamedTuple
from uuid import UUID

from django.contrib import messages
from django.core.exceptions import ValidationError
from django.http import Http404, HttpResponse, QueryDict
from django.shortcuts import get_object_or_404, redirect, render
from django.urls import reverse

from calculations.lab.specimens import SPECIMENS, work_specimen
from calculations.render.figures.scatter_chart import ScatterChart
from calculations.timber import WHITE_PINE, WOODS
from calculations.worked.units import UnitSystem
from classroom.courses.models import Assignment, Course, Enrolment
from classroom.courses.names import in_name_order
from classroom.forms.samples import SampleForm, units_in
from classroom.samples import logbook
from classroom.samples.findings import means_for, scatters_of
from classroom.samples.listing import Row, results_of
from classroom.samples.models import Sample
from classroom.site.refusal import RefusalError
from classroom.views.base import SignedInRequest
from classroom.worksheets.display import ShownSheet


class Reader(NamedTuple):
    course: Course
    user_id: int
    enrolment: Enrolment | None  # None for a teacher, even one who came from a preview.

    @property
    def teaches(self) -> bool:
        return self.enrolment is None

    def logged(self, sample: Sample) -> bool:
        if self.enrolment:
            return sample.enrolment_id == self.enrolment.pk
        return sample.teacher_id == self.user_id

    def may_change(self, sample: Sample) -> bool:
        """A student's readings are theirs alone to change. Teachers share theirs."""
        return sample.enrolment_id is None if self.teaches else self.logged(sample)


def _reader(request: SignedInRequest, course_pk: int) -> Reader:
    user = request.user
    if course := Course.objects.taught_by(user).filter(pk=course_pk).first():
        return Reader(course, user.pk, None)
    enrolment = get_object_or_404(
        user.enrolments.listed().select_related("course"), course__pk=course_pk
    )
    return Reader(enrolment.course, user.pk, enrolment)


def course_samples(request: SignedInRequest, pk: int) -> HttpResponse:
    reader, post = _reader(request, pk), request.POST
    if "exclude" in post or "include" in post:
        return _set_excluded(request, reader)
    if post.get("kind") not in SPECIMENS:
        return _class_page(request, reader)
    form = SampleForm.posted(str(post["kind"]), post)
    try:
        logbook.require_open(reader.course)
        if form.is_ready(post):
            logged = logbook.log_sample(
                reader.course, request.user, form.kind, form.typed, form.once
            )
            messages.success(request, f"It is logged as {str(logged).lower()}.")
            return redirect(logged)
    except RefusalError as refusal:
        form.refusal = str(refusal)
    return _class_page(request, reader, form)


def _set_excluded(request: SignedInRequest, reader: Reader) -> HttpResponse:
    if not reader.teaches:
        raise Http404
    is_excluded = "exclude" in request.POST
    try:
        sample = reader.course.samples.get(pk=request.POST["exclude" if is_excluded else "include"])
        logbook.set_excluded(sample, is_excluded=is_excluded)
    except (Sample.DoesNotExist, ValidationError):
        messages.warning(request, "That piece has been deleted.")
    except RefusalError as refusal:
        messages.warning(request, str(refusal))
    else:
        excluded = "is set aside: it stays in sight, and is not counted"
        messages.success(request, f"{sample} {excluded if is_excluded else 'counts again'}.")
    return redirect(_address(reader.course, units_in(request.GET)))


def _address(course: Course, units: UnitSystem | None, **query: str) -> str:
    return reverse("samples", args=[course.pk], query=query | ({"units": units} if units else {}))


def _class_page(
    request: SignedInRequest, reader: Reader, sent: SampleForm | None = None
) -> HttpResponse:
    course = reader.course
    samples = list(course.samples.select_related("teacher"))
    own = [each for each in samples if reader.logged(each)]
    units = units_in(request.POST) or units_in(request.GET)
    units = units or (units_in(own[-1].typed) if own else None) or UnitSystem.IMPERIAL
    assignments = list(course.assignments.all())
    visible = [each for each in assignments if each.is_visible]
    scatters = scatters_of(samples, visible, set(own))
    wood = own[-1].wood if own else _usual_wood(visible)
    blank = {"units": units.value, "wood": wood}
    forms = [sent if sent and sent.kind == k else SampleForm(k, dict(blank)) for k in SPECIMENS]
    context = {
        "course": course,
        "teaches": reader.teaches,
        "units": units,
        "forms": [each for each in forms if each.is_sent or not course.archived_at],
        "opened": sent.kind if sent else request.GET.get("log", ""),
        "max_each": logbook.MAX_EACH,
        "charts": [(ScatterChart(each, units), each.sentences(units)) for each in scatters],
        "rows": _rows(reader, samples, units),
        "own": [] if reader.teaches else _rows(reader, own, units),
        "uses": [
            (each, each.tested_values != means_for(each, scatters))
            for each in (assignments if reader.teaches else visible)
            if each.tested_values or (reader.teaches and samples)
        ],
    }
    return render(request, "samples/course.html", context)


def _usual_wood(assignments: Iterable[Assignment]) -> str:
    allowed = (wood for each in assignments for wood in WOODS if wood in each.safety_factors)
    return next(allowed, WHITE_PINE)


def _rows(reader: Reader, samples: Sequence[Sample], units: UnitSystem) -> list[Row]:
    """No name reaches a student's page."""
    names = {}
    if reader.teaches:
        students = reader.course.enrolments.of_students().select_related("student")
        names = {e.pk: e.label + " (removed)" * bool(e.removed_at) for e in in_name_order(students)}

    def name_of(sample: Sample) -> str:
        if not reader.teaches:
            return "You" if reader.logged(sample) else ""
        return names.get(sample.enrolment_id or 0) or str(sample.teacher or "A teacher")

    return [
        Row(each, name_of(each), results_of(each, units), reader.teaches or reader.logged(each))
        for each in samples
    ]


def sample_page(request: SignedInRequest, pk: UUID) -> HttpResponse:
    sample = get_object_or_404(Sample, pk=pk)
    reader = _reader(request, sample.course_id)
    may_change = reader.may_change(sample)
    if not (may_change or reader.teaches):
        raise Http404
    post = request.POST if may_change else QueryDict()
    worked = work_specimen(sample.kind, sample.typed)
    form = SampleForm(sample.kind, sample.typed, worked)
    try:
        if "delete" in post:
            logbook.delete_sample(sample)
            messages.success(request, f"{sample} is deleted.")
            return redirect("samples", reader.course.pk)
        if "kind" in post:
            form = SampleForm.posted(sample.kind, post)
            logbook.require_open(reader.course)
            if form.is_ready(post):
                logbook.correct_sample(sample, form.typed)
                messages.success(request, "The correction is saved.")
                return redirect(sample)
    except RefusalError as refusal:
        form.refusal = str(refusal)
    units = worked.report.units
    context: dict[str, Any] = {
        "course": reader.course,
        "teaches": reader.teaches,
        "row": _rows(reader, [sample], units)[0],
        "doubts": [(form[key].label, text) for key, text in worked.report.doubts.items()],
        "shown": ShownSheet(worked.sheet),
        "form": form,
        "may_change": may_change,
        "another_url": _address(reader.course, units, log=sample.kind),
    }
    return render(request, "samples/sample.html", context)
