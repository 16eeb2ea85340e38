"""The engineering: a typed problem in, a worked sheet out. It needs no Django and no database."""

from calculations.problem import ProblemError
from calculations.render.html import to_html
from calculations.solve import solve
from calculations.worked.sheet import Sheet

__all__ = ["ProblemError", "Sheet", "solve", "to_html"]
