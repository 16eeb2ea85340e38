"""Finds sentences that a hand-in shares with a classmate's work. It cannot say who copied."""

import re
from collections.abc import Iterable, Iterator
from typing import NamedTuple

from classroom.workflow.standing import Standing
from classroom.worksheets.models import Version
from classroom.worksheets.outline import Draft
from classroom.worksheets.reflection import Reflection

ALIKE = 0.6  # The share of a sentence's three-word runs that the other student also wrote.
MIN_WORDS = 4  # In words. Anyone may write a shorter sentence.
LONG_SENTENCE = 10  # One shared sentence this long is enough.
MANY_WORDS = 12  # So are this many words in shorter ones, if they are half of all that was written.

_SENTENCE_END = re.compile(r"(?<=[.!?؟])\s+|(?<=[。！？])|\n")
_NUMBER = re.compile(r"\d+(?:[.,/]\d+)*")
_WORD = re.compile(r"[\u3040-\u30ff\u3400-\u9fff]|[^\W\u3040-\u30ff\u3400-\u9fff]+")

Run = tuple[str, str, str]


class Sentence(NamedTuple):
    text: str
    length: int
    runs: set[Run]


class SharedText(NamedTuple):
    classmate: Standing
    sentences: list[str]  # The longest first.


def shared_texts(version: Version, classmates: Iterable[Standing]) -> list[SharedText]:
    """The closest first. Numbers are set aside, and so is anything in the instructions."""
    given = _runs(_words(version.worksheet.assignment.instructions))
    own = [each for each in _sentences(version.draft) if each.length >= MIN_WORDS]
    written = sum(each.length for each in own)
    found = []
    for classmate in classmates if own else ():
        # A draft counts, since the one who was copied from may not have handed in yet.
        drafts = [classmate.worksheet.draft]
        if classmate.latest and classmate.latest.draft not in drafts:
            drafts.append(classmate.latest.draft)
        theirs = {
            run for draft in drafts for each in _sentences(draft) for run in each.runs
        } - given
        shared = [each for each in own if len(each.runs & theirs) >= ALIKE * len(each.runs)]
        shared.sort(key=lambda each: -each.length)
        if shared and (
            shared[0].length >= LONG_SENTENCE
            or sum(each.length for each in shared) >= max(MANY_WORDS, written / 2)
        ):
            found.append(SharedText(classmate, [each.text for each in shared]))
    return sorted(found, key=lambda each: -len(each.sentences))


def _sentences(draft: Draft) -> Iterator[Sentence]:
    said = Reflection.of(draft)
    assumed = (part for assumption in said.assumptions for part in assumption)
    for passage in (*assumed, said.governs, said.limits, *said.needs, said.changes):
        for text in _SENTENCE_END.split(passage):
            words = _words(text)
            yield Sentence(text.strip(), len(words), _runs(words))


def _words(text: str) -> list[str]:
    return _WORD.findall(_NUMBER.sub(" 0 ", text.casefold()))


def _runs(words: list[str]) -> set[Run]:
    return set(zip(words, words[1:], words[2:], strict=False))
