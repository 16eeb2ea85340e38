"""A sheet as plain text, for a terminal."""

from collections.abc import Mapping
from textwrap import fill

from calculations.advice import Advice
from calculations.answers.judging import Judgement
from calculations.answers.mistakes import MISTAKES
from calculations.opinions.verdicts import SOURCE, Opinions
from calculations.render.explanation import cautions, explain
from calculations.render.notation import PLAIN_TEXT
from calculations.render.working import Working
from calculations.worked.quantity import Comparison
from calculations.worked.sheet import Choice, Numeric, Requirement, Result, Sheet, Step
from calculations.worked.units import UnitSystem

WIDTH = 88
_INDENT = " " * 7


def to_text(sheet: Sheet, units: UnitSystem | None = None) -> str:
    working = Working(sheet, PLAIN_TEXT, units)
    lines = [sheet.title, "=" * min(len(sheet.title), WIDTH)]
    lines += [paragraph(alert.text, " ! ") for alert in sheet.alerts]
    if sheet.assumptions:
        lines += ["", "The model assumes"]
        lines += [paragraph(each, " - ") for each in sheet.assumptions]
    for number, part in enumerate(sheet.parts, start=1):
        lines += ["", f"{number}. {part.title}"]
        for step in part.steps:
            if working.is_shown(step):
                heading = f"{step.title.rstrip('.')}{'' if step.title[-1] == '?' else '.'}"
                lines.append(paragraph(f"{heading} {step.why}"))
                lines += [_INDENT + line for line in _folded(step, working)]
                if meanings := meanings_text(step, working):
                    lines.append(
                        fill(meanings, WIDTH, initial_indent=_INDENT, subsequent_indent=_INDENT)
                    )
    verdict = sheet.verdict.label if sheet.verdict else "none, as no load is listed"
    lines += ["", f"Verdict: {verdict}"]
    sentence, checks, not_checked = explain(sheet, working)
    lines += [paragraph(sentence)] if sentence else []
    for check in checks:
        lines.append(paragraph(f"{check.label} {check.outcome}: {check.text}".rstrip(": "), " - "))
    if not_checked:
        lines += ["", "Not checked", *(paragraph(each, " - ") for each in not_checked)]
    if sheet.notes:
        lines += ["", "Cautions"]
    lines += [paragraph(note, " - ") for note in cautions(sheet, units)]
    return "\n".join(lines)


def answers_text(judged: Mapping[str, Judgement]) -> str:
    lines = ["Your answers"]
    for name, (status, mistake) in judged.items():
        question = f" ({mistake}). {MISTAKES[mistake].question}" if mistake else ""
        lines.append(paragraph(f"{name}: {status}{question}", " - "))
    return "\n".join(lines)


def advice_text(advice: Advice, sheet: Sheet) -> str:
    lines = [sheet.advice_title]
    lines += [paragraph(f"{each.title}. {each.note}", " - ") for each in advice]
    return "\n".join(lines)


def opinions_text(opinions: Opinions, units: UnitSystem | None = None) -> str:
    lead = paragraph(f"There are none. {opinions.reason}" if opinions.reason else SOURCE)
    worked = [to_text(sheet, units) for sheet in opinions.sheets]
    return "\n\n".join([f"Second opinions\n{lead}", *worked])


def step_lines(step: Step, working: Working) -> list[str]:
    if isinstance(step, Numeric):
        return [" = ".join(working.equation(step))]
    if isinstance(step, Requirement):
        return [_test(test, working) for test in step.tests]
    if isinstance(step, Choice):
        return [
            f"{'[governs] ' if option.name == step.chosen else ''}{option.title}. "
            + "; ".join(_test(test, working) for test in option.tests)
            for option in step.options
        ]
    return []


def meanings_text(step: Step, working: Working) -> str:
    meanings = working.meanings.get(step.key, ())
    return "; ".join(f"{', '.join(symbols)}: {words}" for symbols, words in meanings)


def _folded(step: Step, working: Working) -> list[str]:
    """Stages go one under another, as in the handout."""
    if not (isinstance(step, Result) and step.in_stages):
        return step_lines(step, working)
    symbol, first, *others = working.equation(step)
    return [f"{symbol} = {first}", *(f"{' ' * len(symbol)} = {side}" for side in others)]


def _test(test: Comparison, working: Working) -> str:
    symbols, numbers = working.comparison(test)
    outcome = {True: "yes", False: "no", None: "not known"}[test.holds]
    return f"{symbols}? {numbers}: {outcome}"


def paragraph(text: str, bullet: str = "   ") -> str:
    return fill(text, WIDTH, initial_indent=bullet, subsequent_indent="   ")
