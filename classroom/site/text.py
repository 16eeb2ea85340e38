"""Typed text, made fit to store and to compare."""

import re
import unicodedata

_CONTROL = re.compile(r"[\x00-\x08\x0b-\x1f\x7f]")
_LINE_BREAK = re.compile("\r\n?|[\x0b\x0c\x85\u2028\u2029]")
_ACCENTS = re.compile("[\u0300-\u036f]")
# Word writes its bullets and signs as private codes of the Symbol and Wingdings fonts.
_FROM_WORD = str.maketrans(
    dict.fromkeys("\uf0b7\uf0a7\uf0a8\uf0d8\uf076\uf0fc\uf06e\uf071", "•")
    | {"\uf0b4": "×", "\uf0b0": "°", "\uf0a3": "≤", "\uf0b3": "≥", "\uf0b1": "±"}
    | {"\uf02d": "-", "\uf0e0": "→", "\uf073": "σ", "\uf070": "π", "\x1e": "-"}
)
# Unicode does not part these letters from their strokes.
_PLAIN_LETTERS = str.maketrans(
    {"ø": "o", "ł": "l", "đ": "d", "ð": "d", "ħ": "h", "ı": "i", "æ": "ae", "œ": "oe", "þ": "th"}
)


def storable(text: str) -> str:
    """Plain lines and bullets, without the control characters that databases refuse."""
    if text.isprintable():
        return text
    return _CONTROL.sub("", _LINE_BREAK.sub("\n", text).translate(_FROM_WORD))


def storable_line(text: str) -> str:
    """For a one-line box, which would drop a line break and join the words around it."""
    return storable(text).replace("\n", " ")


def fold(text: str) -> str:
    """What is left to compare once case, accents, spaces and punctuation are set aside."""
    if text.isascii():  # Most names, and a long class list folds each many times.
        return "".join(filter(str.isalnum, text.lower()))
    plain = _ACCENTS.sub("", unicodedata.normalize("NFKD", text.casefold()))
    kept = "".join(each for each in plain if unicodedata.category(each)[0] in "LMN")
    return kept.translate(_PLAIN_LETTERS)


def too_long(text: str, max_length: int) -> str:
    """The error for text past its limit, or nothing."""
    if len(text) <= max_length:
        return ""
    return f"This can be {max_length:,} characters at most. It has {len(text):,}."


def joined(*paragraphs: str) -> str:
    """Each that is not blank, once."""
    return "\n\n".join(dict.fromkeys(filter(None, paragraphs)))
