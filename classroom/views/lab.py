from django.contrib.auth.decorators import login_not_required
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import render
from django.views.decorators.http import require_safe

from calculations.lab.catalogue import SUBJECTS, TOPICS
from calculations.lab.topic import study
from classroom.forms.lab import TopicForm, read_query
from classroom.views.calculator_access import calculator_refusal
from classroom.worksheets.display import ShownSheet


@login_not_required
@require_safe
def lab(request: HttpRequest) -> HttpResponse:
    return render(request, "lab/index.html", {"title": "The lab", "subjects": SUBJECTS})


@login_not_required
@require_safe
def lab_topic(request: HttpRequest, key: str) -> HttpResponse:
    if key not in TOPICS:
        raise Http404
    topic = TOPICS[key]
    # The sheets link to the key concepts, which work out nobody's member.
    if not topic.glossary and (refusal := calculator_refusal(request)):
        return refusal
    typed = read_query(topic, request.GET)
    sheet, grids, report = study(topic, typed)
    context = {
        "title": topic.title,
        "topic": topic,
        "form": TopicForm(topic, typed, report),
        "shown": ShownSheet(sheet),
        "grids": grids,
    }
    return render(request, "lab/topic.html", context)
