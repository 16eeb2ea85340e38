"""Reads the tables of a problem field by field, collecting every error instead of stopping."""

import re
from collections.abc import Mapping
from dataclasses import dataclass, field
from difflib import get_close_matches
from functools import lru_cache
from typing import NamedTuple
from unicodedata import category, normalize

from calculations.worked.digits import ALL_DIGITS
from calculations.worked.expression import exceeds
from calculations.worked.fields import BooleanField, ChoiceField, QuantityField, Range, TextField
from calculations.worked.limits import examples_for, require_within
from calculations.worked.parsing import MAX_NUMBER_LENGTH, Reading, TypingError, read_quantity, trim
from calculations.worked.phrases import means_blank
from calculations.worked.tokens import UnreadableError
from calculations.worked.units import Measure, UnitSystem

MAX_KEYS = 100
_MAX_ECHO = MAX_NUMBER_LENGTH - len(" thick")
# A number that a program worked out. Its digits would only clutter a sheet.
_MAX_FIGURES = 12
_ENDLESS = re.compile(rf"[\d,.]{{{_MAX_FIGURES + 1},}} \S+")
_YES_OR_NO = {"true": True, "yes": True, "on": True, "false": False, "no": False, "off": False}


class Entry(NamedTuple):
    """A number from the problem. Its value is None while it is blank or wrong."""

    path: str
    measure: Measure
    value: float | None
    typed: str = ""
    is_blank: bool = False
    label: str = ""  # That of its field.


class Typed(NamedTuple):
    text: str
    reading: Reading
    range: Range

    @property
    def settles_unit(self) -> bool:
        """A unit with a question mark after it, as in `30 ft?`, is still in doubt."""
        return bool(self.reading.unit) and not self.text.endswith("?")

    def system(self, usual: UnitSystem) -> UnitSystem:
        """The one in which the number would mean the same without its unit."""
        measure = self.range.measure
        matching = (each for each in UnitSystem if measure.unit(each).symbol == self.reading.unit)
        return next(matching, usual)


@dataclass
class ValidationReport:
    """What the reader has to say, by the path of each field, such as `dead.0.force`."""

    units: UnitSystem = UnitSystem.IMPERIAL
    errors: dict[str, str] = field(default_factory=dict)
    missing: dict[str, str] = field(default_factory=dict)
    readings: dict[str, str] = field(default_factory=dict)
    doubts: dict[str, str] = field(default_factory=dict)  # Questions, which block nothing.
    typed: dict[str, Typed] = field(default_factory=dict)  # Each number that could be read.

    @property
    def faults(self) -> dict[str, str]:
        """A message for each field that is missing or wrong."""
        return {path: f"Give {what}." for path, what in self.missing.items()} | self.errors

    def move_to_end(self, *tables: str) -> None:
        for messages in (self.errors, self.missing):
            for path in [path for path in messages if path.partition(".")[0] in tables]:
                messages[path] = messages.pop(path)

    def show(self, value: float, measure: Measure) -> str:
        return measure.show(value, self.units)


def read_number(text: object, allowed: Range, system: UnitSystem = UnitSystem.IMPERIAL) -> float:
    """One typed value in pounds and inches, or a TypingError that says what is wrong with it."""
    value = _read(_as_text(text), allowed, system).value
    require_within(value, allowed, system)
    return value


class InputReader:
    """One table of a problem. It remembers which keys were asked for, to refuse the others."""

    def __init__(
        self, raw: object, report: ValidationReport, path: str = "", row_name: str = ""
    ) -> None:
        self.report = report
        self.path = path
        self.row_name = row_name  # How a message names it, as in "dead load 2".
        self._asked: set[str] = set()
        self._children: dict[str, InputReader] = {}
        self._raw: Mapping[object, object] = {}
        if raw is None and path:
            return
        if not isinstance(raw, Mapping):
            report.errors[path or "file"] = "This should be a table of keys and values."
        elif len(raw) > MAX_KEYS:
            report.errors[path or "file"] = f"A table can have {MAX_KEYS} keys at most."
        else:
            self._raw = raw

    def path_to(self, key: str) -> str:
        return f"{self.path}.{key}" if self.path else key

    def raw(self, key: str) -> object:
        """The value as it came, or None if it is absent or blank."""
        self._asked.add(key)
        value = self._raw.get(key)
        return (trim(value) or None) if isinstance(value, str) else value

    def has(self, key: str) -> bool:
        return self.raw(key) is not None

    def gives(self, spec: QuantityField) -> bool:
        """Whether it has more than a blank, or the words for what a blank means."""
        raw = self.raw(spec.key)
        return raw is not None and not _stands_for_blank(raw, spec)

    def refuse(self, key: str, message: str) -> None:
        self.report.errors.setdefault(self.path_to(key), message)

    def doubt(self, path: str, question: str) -> None:
        self.report.doubts.setdefault(path, question)

    def reject(self, entry: Entry, message: str) -> Entry:
        """Refuse a number that was readable, so that nothing is worked from it."""
        self.report.errors.setdefault(entry.path, message)
        return entry._replace(value=None)

    def at_most(self, entry: Entry, limit: float | None, message: str) -> Entry:
        """Reject a number past a limit that another sets. `message` has a blank for the limit."""
        if entry.value and limit and exceeds(entry.value, limit):
            return self.reject(entry, message.format(self.report.show(limit, entry.measure)))
        return entry

    def need(self, key: str, what: str) -> None:
        whose = f" of {self.row_name}" if self.row_name else ""
        self.report.missing[self.path_to(key)] = what + whose

    def quantity(
        self, spec: QuantityField, default: float | None = None, *, needed: bool = True
    ) -> Entry:
        raw, path, measure = self.raw(spec.key), self.path_to(spec.key), spec.range.measure
        if raw is not None and _stands_for_blank(raw, spec):
            raw, self.report.readings[path] = None, spec.when_blank
        if raw is None:
            if default is None and needed:
                self.need(spec.key, f"the {spec.label[0].lower()}{spec.label[1:]}")
            return Entry(path, measure, default, is_blank=True, label=spec.label)
        return self.number(raw, path, spec.range, spec.label)

    def number(self, raw: object, path: str, allowed: Range, label: str = "") -> Entry:
        try:
            text = _as_text(raw)
            reading = _read(text, allowed, self.report.units)
            self.report.typed[path] = Typed(text, reading, allowed)
            require_within(reading.value, allowed, self.report.units)
        except TypingError as error:
            self.report.errors[path] = str(error)
            return Entry(path, allowed.measure, None, label=label)
        if not reading.is_plain:
            self.report.readings[path] = _echo(reading, allowed.measure, self.report.units)
        shown = reading.tidied
        if len(shown) > _MAX_FIGURES and _ENDLESS.fullmatch(shown):
            shown = ""
        return Entry(path, allowed.measure, reading.value, shown, label=label)

    def choice(self, spec: ChoiceField, default: str = "") -> str:
        raw = self.raw(spec.key)
        if raw is None:
            return default or spec.default
        if isinstance(raw, str):
            if raw in spec.options:
                return raw
            spelled = "-".join(normalize("NFKC", raw).lower().rstrip(".").replace("_", " ").split())
            for option in spec.options:
                if option.lower() == spelled:
                    return option
        self.refuse(spec.key, f"Choose one of: {', '.join(spec.options)}.")
        return default or spec.default

    def boolean(self, spec: BooleanField) -> bool:
        raw = self.raw(spec.key)
        if isinstance(raw, bool):
            return raw
        if isinstance(raw, str) and (word := raw.lower().rstrip(".")) in _YES_OR_NO:
            return _YES_OR_NO[word]
        if raw is not None:
            self.refuse(spec.key, "This should be true or false.")
        return spec.default

    def text(self, spec: TextField) -> str:
        raw = self.raw(spec.key)
        if raw is None:
            return ""
        if type(raw) is int and abs(raw) < 1e15:
            raw = str(raw)
        if not isinstance(raw, str):
            self.refuse(spec.key, "This should be text.")
        elif len(raw) > spec.max_length:
            self.refuse(spec.key, f"This can be {spec.max_length:,} characters at most.")
        else:
            # Control characters would reach the terminal of whoever works the file.
            text = " ".join(raw.split())
            return text if text.isprintable() else "".join(filter(_is_harmless, text))
        return ""

    def table(self, key: str) -> "InputReader":
        if key not in self._children:
            self._children[key] = InputReader(self.raw(key), self.report, self.path_to(key))
        return self._children[key]

    def rows(self, key: str, row_name: str, max_rows: int) -> list["InputReader"]:
        raw = self.raw(key)
        if raw is None:
            return []
        if not isinstance(raw, list | tuple):
            self.refuse(key, "This should be a list.")
            return []
        if len(raw) > max_rows:
            self.refuse(key, f"This can have {max_rows} rows at most.")
            return []
        rows = [
            InputReader(row, self.report, self.path_to(f"{key}.{index}"), f"{row_name} {index + 1}")
            for index, row in enumerate(raw)
        ]
        self._children.update((row.path, row) for row in rows)
        return rows

    def refuse_unknown_keys(self, reasons: Mapping[str, str] | None = None) -> None:
        """`reasons` are for keys that would be right elsewhere."""
        for key in [key for key in self._raw if key not in self._asked]:
            name = "".join(filter(str.isprintable, str(key)[:80]))
            close = get_close_matches(name, self._asked, n=1)
            keys = ", ".join(sorted(self._asked))
            advice = f"Did you mean “{close[0]}”?" if close else f"The keys are: {keys}."
            self.refuse(name, (reasons or {}).get(name, f"“{name}” is not a key here. {advice}"))
        for child in self._children.values():
            child.refuse_unknown_keys()


def _stands_for_blank(raw: object, spec: QuantityField) -> bool:
    if not spec.when_blank or not isinstance(raw, str) or len(raw) > MAX_NUMBER_LENGTH:
        return False
    return not raw[0].isdigit() and means_blank(raw, spec.when_blank)


def _read(text: str, allowed: Range, system: UnitSystem) -> Reading:
    try:
        return read_quantity(text, allowed.measure, system, allowed.whole)
    except UnreadableError as error:
        examples = " or ".join(examples_for(allowed, system))
        raise TypingError(f"{error} Type it like {examples}.") from error


@lru_cache(maxsize=1024)  # Each save brings every field again.
def _echo(reading: Reading, measure: Measure, system: UnitSystem) -> str:
    """How it was read, in words that would be read the same way."""
    shown = measure.show(reading.value, system)
    echo = shown if shown == reading.tidied else f"{reading.tidied} = {shown}"
    return echo if len(echo) <= _MAX_ECHO else measure.show(reading.value, system, ALL_DIGITS)


def _is_harmless(character: str) -> bool:
    # Persian and emoji need the two joiners, and new emoji are unassigned (Cn) in an older Python.
    return character.isprintable() or character in "\u200c\u200d" or category(character) == "Cn"


def _as_text(raw: object) -> str:
    if isinstance(raw, str):
        return raw
    if isinstance(raw, bool) or not isinstance(raw, int | float):
        raise TypingError("This should be a number, with or without its unit.")
    if abs(raw) > 1e30:
        raise TypingError("This number is too large.")
    return repr(raw)
