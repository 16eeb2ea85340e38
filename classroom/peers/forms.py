import re
from typing import Any

from django import forms

from classroom.courses.forms import StudentField
from classroom.peers.models import Clue, ClueRequest
from classroom.site.forms import LiveForm, ParagraphField, paragraph
from classroom.site.text import too_long

MAX_NOTES_LENGTH = 2000
MAX_CLUE_LENGTH = 400
_LIST_ITEM = re.compile(r"^\s*(?:\d+[.)]|[-*•])\s", re.MULTILINE)
_MIN_QUESTION_LENGTH, _MIN_REMARK_LENGTH = (
    8,
    20,
)  # In characters, since not every script has spaces.
_PRAISE = re.compile(
    r"\b(a|all|amazing|and|are|awesome|can|change|clear|comments?|correct|did|done|everything|fine"
    r"|find|good|great|have|i|idk|is|it|its|job|keep|like|looks?|me|nice|no|not|nothing|ok|okay"
    r"|perfect|really|right|s|see|seems|sheet|so|that|the|think|this|to|up|very|well|work|wrong"
    r"|you|your)\b",
    re.IGNORECASE,
)


class ClueForm(LiveForm):
    notes = forms.CharField(
        label="Your notes",
        help_text="What is strong here? What did you have to read twice?",
        widget=paragraph(4),
    )
    text = forms.CharField(
        label="Your one clue",
        help_text=f"One idea, best put as a question. Up to {MAX_CLUE_LENGTH} characters.",
        widget=paragraph(4),
    )


def clue_errors(clue: Clue, *, is_final: bool) -> dict[str, str]:
    errors = {
        "notes": too_long(clue.notes, MAX_NOTES_LENGTH),
        "text": too_long(clue.text, MAX_CLUE_LENGTH),
    }
    if len(_LIST_ITEM.findall(clue.text)) > 1:
        errors["text"] = "That is a list. Keep the one clue that would help most."
    if is_final and not clue.notes.strip():
        errors["notes"] = "Write a note on what you saw."
    if is_final and not clue.text.strip():
        errors["text"] = "Write one clue."
    return {name: error for name, error in errors.items() if error}


def is_thin(text: str) -> bool:
    """Whether a clue is too short to think about, or is only praise."""
    text = text.strip()
    shortest = _MIN_QUESTION_LENGTH if re.search("[?？؟]", text) else _MIN_REMARK_LENGTH
    return len(text) < shortest or not any(map(str.isalnum, _PRAISE.sub("", text)))


class ReportForm(forms.ModelForm):  # type: ignore[type-arg]
    class Meta:
        model = Clue
        fields = ("report",)
        field_classes = {"report": ParagraphField}
        widgets = {"report": paragraph()}
        help_texts = {"report": "Only your teacher reads this. You may leave it empty."}


class AssignForm(forms.Form):
    def __init__(self, data: Any, request: ClueRequest) -> None:
        super().__init__(data)
        done = request.clues.exclude(given_at=None).exclude(assessor=None).values("assessor")
        classmates = request.assignment.course.class_list().exclude(student=request.author)
        free = classmates.filter(is_excused_from_clues=False).exclude(student__in=done)
        self.fields["assessor"] = StudentField(free, label="Classmate", to_field_name="student_id")
