from dataclasses import replace
from itertools import pairwise

from django.contrib.auth.decorators import login_not_required
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import render
from django.views.decorators.http import require_safe

from calculations.lab.catalogue import SUBJECTS, TOPICS
from calculations.lab.topic import study
from calculations.render.figures.lab import drawing_of
from classroom.forms.lab import TopicForm, experiment_queries, read_query
from classroom.views.calculator_access import calculator_refusal
from classroom.worksheets.display import ShownSheet

SUBJECT_OF = {key: name for name, subject in SUBJECTS.items() for key in subject.topics}
NEXT = dict(pairwise(TOPICS))


@login_not_required
@require_safe
def lab(request: HttpRequest) -> HttpResponse:
    glossaries = {key: topic for key, topic in TOPICS.items() if topic.glossary}
    context = {"title": "The lab", "subjects": SUBJECTS, "glossaries": glossaries}
    return render(request, "lab/index.html", context)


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
    sheet, grids, report, answer = study(topic, typed)
    context = {
        "title": topic.title,
        "topic": topic,
        "form": TopicForm(topic, typed, report),
        "subject": SUBJECT_OF[key],
        "answer": answer,
        "alerts": sheet.alerts,  # They go beside the answer, and so not in the working too.
        "drawing": answer and drawing_of(answer.drawing, sheet.units),
        "experiments": experiment_queries(topic, sheet.units),
        "shown": ShownSheet(replace(sheet, alerts=())),
        "has_chart": topic.chart is not None,
        "next_key": NEXT.get(key),
        "next_topic": TOPICS.get(NEXT.get(key, "")),
        "grids": grids,
    }
    return render(request, "lab/topic.html", context)
