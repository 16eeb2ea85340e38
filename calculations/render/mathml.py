"""Maths as MathML, which browsers set without any script."""

import re
from functools import lru_cache
from html import escape

from calculations.render.notation import Notation

OPEN, CLOSE = '<math displaystyle="true">', "</math>"
_ESCAPED_SIGNS = {"<": "&lt;", ">": "&gt;"}


class MathML(Notation):
    stacks_fractions = True

    @staticmethod
    @lru_cache(maxsize=1024)
    def symbol(symbol: str) -> str:
        name, _, subscript = symbol.partition("_")
        pieces = "".join(
            f'<mo stretchy="false" lspace="0" rspace="0">{piece}</mo>'
            if piece in "(/)"
            else f"<mi>{escape(piece)}</mi>"
            for piece in re.findall(r"[(/)]|[^(/)]+", name)
        )
        if not subscript:
            return pieces
        return f"<msub><mrow>{pieces}</mrow><mtext>{escape(subscript)}</mtext></msub>"

    def number(self, digits: str, unit: str) -> str:
        number = f"<mn>{digits}</mn>".replace("-", "−")
        if "e" in digits:
            mantissa, exponent = (self.number(part, "") for part in digits.split("e"))
            scale = self.power("<mn>10</mn>", exponent)
            number = self.brackets(mantissa + self.sign("×") + scale)
        if not unit:
            return number
        return f"{number}<mtext>{unit if unit == '°' else '&nbsp;' + unit}</mtext>"

    def typed(self, text: str) -> str:
        return f"<mtext>{escape(text)}</mtext>"

    def sign(self, sign: str, *, may_wrap: bool = False) -> str:
        # Browsers never break a line inside <math>, so a long line is made of several.
        wrap = CLOSE + OPEN if may_wrap else ""
        return f'{wrap}<mo form="infix">{_ESCAPED_SIGNS.get(sign, sign)}</mo>'

    def brackets(self, inside: str) -> str:
        return f"<mrow><mo>(</mo>{inside}<mo>)</mo></mrow>"

    def fraction(self, above: str, below: str) -> str:
        return f"<mfrac><mrow>{above}</mrow><mrow>{below}</mrow></mfrac>"

    def power(self, base: str, exponent: str) -> str:
        return f"<msup><mrow>{base}</mrow><mrow>{exponent}</mrow></msup>"

    def root(self, inside: str) -> str:
        return f"<msqrt>{inside}</msqrt>"

    def function(self, name: str, arguments: list[str]) -> str:
        return f"<mi>{name}</mi>{self.brackets('<mo>;</mo>'.join(arguments))}"


MATHML = MathML()


def math(inside: str) -> str:
    return f"{OPEN}{inside}{CLOSE}"
