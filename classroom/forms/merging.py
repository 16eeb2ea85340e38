from typing import Any

from django import forms

from classroom.courses.models import Enrolment
from classroom.courses.names import in_name_order


class ChooseTwinForm(forms.Form):
    def __init__(self, data: Any, enrolment: Enrolment) -> None:
        super().__init__(data)
        others = enrolment.course.enrolments.of_students().exclude(pk=enrolment.pk)
        self.others = {str(e.pk): e for e in in_name_order(others.select_related("student"))}
        choices = [
            (key, f"{each} ({each.student.username}{', removed' if each.removed_at else ''})")
            for key, each in self.others.items()
        ]
        self.fields["twin"] = forms.ChoiceField(
            label="Their other account",
            choices=[("", "Choose one"), *choices],
            error_messages={"invalid_choice": "That account is no longer in this course."},
        )

    def clean_twin(self) -> Enrolment:
        return self.others[self.cleaned_data["twin"]]


class MergeForm(forms.Form):
    def __init__(self, data: Any, pair: tuple[Enrolment, Enrolment]) -> None:
        super().__init__(data)
        self.pair = {str(each.pk): each for each in pair}
        # Where both are in use, a guess could hand one student's work to another.
        in_use = [each for each in pair if each.student.is_in_use]
        self.fields["account"] = forms.ChoiceField(
            label="Which sign-in do they keep?",
            choices={key: each.student.username for key, each in self.pair.items()},
            initial=in_use[0].pk if len(in_use) == 1 else None,
            widget=forms.RadioSelect,
            help_text="Ask the student: whoever has this sign-in gets all the work.",
            error_messages={"required": "Choose the one that they will use."},
        )
        details = {
            key: ", ".join(filter(None, (str(each), each.student_number, each.email)))
            for key, each in self.pair.items()
        }
        self.fields["details"] = forms.ChoiceField(
            label="Which name and ids are right?",
            choices=details,
            initial=max(pair, key=_is_listed).pk,
            widget=forms.RadioSelect if len(set(details.values())) > 1 else forms.HiddenInput,
            help_text="Any that this one lacks come from the other.",
        )

    def chosen(self) -> tuple[Enrolment, Enrolment, Enrolment]:
        """The one whose account stays, the other, and the one with the right details."""
        kept = self.pair[self.cleaned_data["account"]]
        (other,) = (each for each in self.pair.values() if each != kept)
        return kept, other, self.pair[self.cleaned_data["details"]]


def _is_listed(enrolment: Enrolment) -> tuple[bool, bool, bool]:
    """How much it looks like the one from the school's own list."""
    has_ids = bool(enrolment.email or enrolment.external_ids)
    return has_ids, not enrolment.student.is_in_use, bool(enrolment.student_number)
