"""The parts of a worksheet that are the student's own words."""

from collections.abc import Mapping
from typing import Any, NamedTuple, Self

from calculations.worked.fields import ChoiceField, TextField
from calculations.worked.sheet import Verdict
from classroom.site.text import storable

MAX_ITEMS = 20

ASSUMPTION = TextField("text", "I assume that", max_length=1000)
REASON = TextField("reason", "because", max_length=1000)
NEED = TextField("text", "I still need to learn, or want to connect", max_length=1000)
HOLDS = ChoiceField(
    "holds",
    "Does the member hold?",
    {"yes": "Yes, it holds", "no": "No, it does not"},
    as_cards=True,
)
GOVERNS = TextField(
    "governs",
    "What governs, and why?",
    max_length=3000,
    hint="For a column: which direction and which case. For a tie: where it or its joint would "
    "give way. For a beam: bending or shear. Use the sheet’s numbers.",
)
LIMITS = TextField(
    "limits",
    "Within what limits of use?",
    max_length=3000,
    hint="What must stay true for your answer to stand? If it fails, what would have to change?",
)
CHANGES = TextField(
    "changes",
    "What did you change because of the clue?",
    max_length=3000,
    hint="If you changed nothing, say why.",
)

MODE = ChoiceField(
    "mode",
    "How do you want to work?",
    {"try": "Try each step first", "show": "Show me the working"},
    as_cards=True,
)

PROMPTS = (
    ("Knots and flaws", "Tables are for flawless samples. How good is your own piece?"),
    ("Moisture", "Damp weakens wood and rusts bolts. Where will the model stand, and how long?"),
    ("Joints", "How are the ends fastened? Could the joint give way before the member does?"),
    ("Moving loads", "Will anyone walk, jump or crowd to one side? What does that add?"),
    ("Sharing", "Do the members really take equal shares, and is the load on their centre line?"),
)


class Assumption(NamedTuple):
    text: str
    reason: str


class Reflection(NamedTuple):
    """A draft's words, without its blank rows."""

    assumptions: tuple[Assumption, ...]
    holds: str
    governs: str
    limits: str
    needs: tuple[str, ...]
    changes: str

    @classmethod
    def of(cls, draft: Mapping[str, Any]) -> Self:
        conclusion = draft.get("conclusion", {})
        assumptions = (
            Assumption(_words(row, ASSUMPTION), _words(row, REASON))
            for row in draft.get("assumptions", ())
        )
        return cls(
            assumptions=tuple(filter(any, assumptions)),
            holds=conclusion.get(HOLDS.key, ""),
            governs=_words(conclusion, GOVERNS),
            limits=_words(conclusion, LIMITS),
            needs=tuple(filter(None, (_words(row, NEED) for row in draft.get("needs", ())))),
            changes=_words(draft.get("clue", {}), CHANGES),
        )

    @property
    def answer(self) -> str:
        return HOLDS.options.get(self.holds, "")

    def contradicts(self, verdict: Verdict | None) -> bool:
        says_it_holds = self.holds == "yes"
        return bool(self.holds and verdict) and says_it_holds != (verdict is Verdict.ADEQUATE)


def _words(table: Mapping[str, str], field: TextField) -> str:
    # Early hand-ins were stored with Word’s private bullets in them.
    return storable(table.get(field.key, "")).strip()
