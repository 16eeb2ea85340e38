"""A sheet, made ready for a template."""

from collections.abc import Mapping

from django.utils.safestring import SafeString, mark_safe

from calculations.render.html import notes_html, parts_html
from calculations.render.mathml import MATHML
from calculations.render.working import Working
from calculations.worked.sheet import Sheet
from classroom.pictures.links import PictureLink, link_to


class ShownSheet:
    def __init__(self, sheet: Sheet, margins: Mapping[str, SafeString] | None = None) -> None:
        self._margins = margins
        self.sheet = sheet
        self.verdict = sheet.verdict
        self._working = Working(sheet, MATHML)
        self.force = self._working.amount("member_force")
        self.capacity = self._working.amount("allowable_load")

    def steps(self) -> SafeString:
        return mark_safe(parts_html(self.sheet, self._working, self._margins))

    def cautions(self) -> SafeString:
        return mark_safe(notes_html(self.sheet))

    def pictures(self) -> list[PictureLink]:
        return [link_to(figure, self.sheet.units) for figure in self.sheet.figures]
