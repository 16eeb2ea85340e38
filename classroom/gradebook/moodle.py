"""Text that Moodle's import reads back as typed, and that no spreadsheet takes for a formula."""

import html
import re

from classroom.gradebook.files import Cell, Verbatim
from classroom.site.text import storable

# Moodle would show a guarding apostrophe, but shows a character reference as the character.
# References end in a semicolon, after which a French spreadsheet starts a cell, as it does after a
# line break. PHP takes a backslash before a quote as an escape, and loses its place in the file.
_UNSAFE = re.compile(r'(?:\A|(?<=[;\t\n])|\\)[-=+@－＝＋＠\s"]*')
_SIGN = re.compile(r'[^\s"]')
# Symbols that Moodle turns into pictures: "the depth (h)" gets a heart.
_EMOTICON = re.compile(r"\([hny ]\)|:\(")
_PLAIN_EMAIL = re.compile(r"[-+][\w.+-]*@[\w.-]+")


def feedback(comment: str) -> str:
    """Moodle reads it as HTML, but keeps its line breaks."""
    text = _without_formulas(html.escape(storable(comment), quote=False))
    return f'<span class="nolink">{text}</span>' if _EMOTICON.search(text) else text


def heading(item: str) -> str:
    """The import's pages show numeric references as characters, and named ones as they are."""
    return _without_formulas(storable(item).replace("<", "&#60;").replace(">", "&#62;"))


def email(address: str) -> Cell:
    """Moodle trims the space. If a spreadsheet does too, such an address can call nothing."""
    return Verbatim(f" {address}") if _PLAIN_EMAIL.fullmatch(address) else address


def _without_formulas(text: str) -> str:
    return _UNSAFE.sub(lambda run: _SIGN.sub(lambda sign: f"&#{ord(sign[0])};", run[0]), text)
