import re
from typing import Any

from django import forms

from classroom.accounts.models import User
from classroom.peers.models import Clue, ClueRequest
from classroom.site.forms import LiveForm, paragraph
from classroom.site.text import too_long

LONGEST_NOTES = 2000
LONGEST_CLUE = 400
_LIST_ITEM = re.compile(r"^\s*(?:\d+[.)]|[-*•])\s", re.MULTILINE)


class ClueForm(LiveForm):
    notes = forms.CharField(
        label="Your notes",
        help_text="What is strong here? What did you have to read twice?",
        widget=paragraph(4),
    )
    text = forms.CharField(
        label="Your one clue",
        help_text=f"One idea, best put as a question. Up to {LONGEST_CLUE} characters.",
        widget=paragraph(4),
    )


def clue_errors(clue: Clue, *, is_final: bool) -> dict[str, str]:
    errors = {
        "notes": too_long(clue.notes, LONGEST_NOTES),
        "text": too_long(clue.text, LONGEST_CLUE),
    }
    if len(_LIST_ITEM.findall(clue.text)) > 1:
        errors["text"] = "That is a list. Keep the one clue that would help most."
    if is_final and not clue.notes.strip():
        errors["notes"] = "Write a note on what you saw."
    if is_final and not clue.text.strip():
        errors["text"] = "Write one clue."
    return {name: error for name, error in errors.items() if error}


class ReportForm(forms.ModelForm):  # type: ignore[type-arg]
    class Meta:
        model = Clue
        fields = ("report",)
        widgets = {"report": paragraph()}
        help_texts = {"report": "Only your teacher reads this. You may leave it empty."}


class AssessorField(forms.ModelChoiceField):  # type: ignore[type-arg]
    def label_from_instance(self, obj: User) -> str:
        return f"{obj} ({obj.username})"


class AssignForm(forms.Form):
    assessor = AssessorField(User.objects.none(), label="Classmate", empty_label="Choose…")

    def __init__(self, data: Any, request: ClueRequest) -> None:
        super().__init__(data)
        enrolled = request.assignment.course.class_list().values("student")
        done = request.clues.exclude(given_at=None).exclude(assessor=None).values("assessor")
        classmates = User.objects.filter(pk__in=enrolled).exclude(pk=request.author.pk)
        field = self.fields["assessor"]
        assert isinstance(field, AssessorField)
        field.queryset = classmates.exclude(pk__in=done).order_by("last_name", "first_name")
