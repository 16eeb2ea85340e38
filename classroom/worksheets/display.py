"""A sheet, made ready for a template."""

from collections.abc import Mapping

from django.template.loader import render_to_string
from django.utils.safestring import SafeString, mark_safe

from calculations.render.html import assumptions_html, notes_html, parts_html
from calculations.render.mathml import MATHML
from calculations.render.working import Working
from calculations.worked.sheet import Sheet
from classroom.pictures.links import link_to


class ShownSheet:
    def __init__(self, sheet: Sheet, margins: Mapping[str, SafeString] | None = None) -> None:
        self._margins = margins or {}
        self.sheet = sheet
        self.verdict = sheet.verdict
        self._working = Working(sheet, MATHML)
        self.force = self._working.amount("member_force")
        self.capacity = self._working.amount("allowable_load")

    def steps(self) -> SafeString:
        pictures = {f"#{part.key}": self._pictures_after(part.key) for part in self.sheet.parts}
        return mark_safe(parts_html(self.sheet, self._working, {**pictures, **self._margins}))

    def last_pictures(self) -> SafeString:
        return self._pictures_after("")

    def assumptions(self) -> SafeString:
        return mark_safe(assumptions_html(self.sheet))

    def cautions(self) -> SafeString:
        return mark_safe(notes_html(self.sheet))

    def _pictures_after(self, part: str) -> SafeString:
        links = [
            link_to(each, self.sheet.units) for each in self.sheet.figures if each.part == part
        ]
        if not links:
            return SafeString()
        return render_to_string("worksheets/_pictures.html", {"pictures": links})
