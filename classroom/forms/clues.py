import re
from collections.abc import Mapping
from typing import Any

from django import forms

from classroom.forms.base import LiveForm
from classroom.forms.fields import ParagraphField, StudentField, textarea
from classroom.peers.models import Clue, ClueRequest
from classroom.site.lengths import Typed, is_far_over
from classroom.site.text import storable, too_long

MAX_NOTES_LENGTH = 2000
MAX_CLUE_LENGTH = 400
_LIMITS = {"notes": MAX_NOTES_LENGTH, "text": MAX_CLUE_LENGTH}
_LIST_ITEM = re.compile(r"^\s*(?:\d+[.)]|[-*•])\s", re.MULTILINE)
# In characters, since not every script has spaces.
_MIN_QUESTION_LENGTH, _MIN_STATEMENT_LENGTH = 8, 20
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
        error_messages={"required": "Write a note on what you saw."},
        widget=textarea(4),
    )
    text = forms.CharField(
        label="Your one clue",
        help_text=f"One idea, best put as a question. Up to {MAX_CLUE_LENGTH} characters.",
        error_messages={"required": "Write one clue."},
        widget=textarea(4),
    )

    def __init__(self, data: Mapping[str, Any]) -> None:
        self.typed = {name: storable(data.get(name, "")) for name in self.base_fields}
        super().__init__(self.typed)
        for field in self.fields.values():
            field.required = "give" in data  # Until it is sent, either may be blank.

    def clean(self) -> None:
        if len(_LIST_ITEM.findall(self.typed["text"])) > 1:
            self.add_error("text", "That is a list. Keep the one clue that would help most.")
        for name, limit in _LIMITS.items():
            if error := too_long(self.typed[name], limit):
                self.add_error(name, error)

    def far_over(self, stored: Clue) -> list[Typed]:
        return [
            Typed(name, str(self[name].label), self.typed[name], limit)
            for name, limit in _LIMITS.items()
            if is_far_over(self.typed[name], limit, getattr(stored, name))
        ]


def is_thin(text: str) -> bool:
    """Whether a clue is too short to think about, or is only praise."""
    text = text.strip()
    shortest = _MIN_QUESTION_LENGTH if re.search("[?？؟]", text) else _MIN_STATEMENT_LENGTH
    return len(text) < shortest or not any(map(str.isalnum, _PRAISE.sub("", text)))


class ReportForm(forms.ModelForm):  # type: ignore[type-arg]
    class Meta:
        model = Clue
        fields = ("report",)
        field_classes = {"report": ParagraphField}
        widgets = {"report": textarea()}
        help_texts = {"report": "Only your teacher reads this. You may leave it empty."}


class AssignForm(forms.Form):
    def __init__(self, data: Any, request: ClueRequest) -> None:
        super().__init__(data)
        done = request.clues.given().exclude(assessor=None).values("assessor")
        classmates = request.assignment.course.class_list().exclude(student=request.author)
        free = classmates.filter(is_excused_from_clues=False).exclude(student__in=done)
        self.fields["assessor"] = StudentField(free, label="Classmate", to_field_name="student_id")
