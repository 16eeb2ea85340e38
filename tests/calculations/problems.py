"""Problems for tests to start from, and strategies that make more."""

from pathlib import Path

import pytest
from hypothesis import HealthCheck, settings
from hypothesis import strategies as st

from calculations import ProblemError, solve
from calculations.problem_file import load_problem
from calculations.timber import WOODS

EXAMPLES = Path(__file__).parents[2] / "fixtures" / "problems"

repeatable = settings(
    derandomize=True,
    deadline=None,
    database=None,
    max_examples=100,
    suppress_health_check=[HealthCheck.too_slow],
)


def example(name):
    return load_problem(EXAMPLES / f"{name}.toml")


def column(braced=None, force=None, **member):
    """A rough white pine 2 × 4, 10 ft long, unless told otherwise."""
    braces = {"unbraced_thickness": braced, "unbraced_width": braced} if braced else {}
    problem = {
        "member": {"thickness": "2 in", "width": "4 in", "length": "10 ft"} | braces | member
    }
    if force is not None:
        problem["subsystem"] = {"kind": "known", "force": force}
    return problem


def errors_of(problem):
    with pytest.raises(ProblemError) as refusal:
        solve(problem)
    return refusal.value.errors


def numbers(least, most):
    """Numbers of every magnitude in a range: short ones as people type them, and long ones."""
    spread = st.floats(0, 1).map(lambda part: least * (most / least) ** part)
    rounded = st.builds(lambda value, n: float(f"{value:.{n}g}"), spread, st.integers(1, 12))
    return rounded.map(lambda value: min(max(value, least), most))


woods = st.sampled_from(list(WOODS))
_nominal = st.sampled_from([1, 2, 3, 4, 5, 6, 8, 10, 12])
_sizes, _lengths = numbers(0.01, 100), numbers(0.01, 1000)
_rows = st.lists(
    st.one_of(
        st.fixed_dictionaries(kind, optional={"count": st.integers(1, 500)})
        for kind in (
            {"force": numbers(0.01, 1e6)},
            {"pressure": numbers(0.1, 1000), "length": _lengths, "width": _lengths},
            {"line_load": numbers(0.1, 1000), "length": _lengths},
            {"thickness": _sizes, "width": _sizes, "length": _lengths, "material": woods},
        )
    ),
    max_size=2,
)
_sections = st.one_of(
    st.fixed_dictionaries({"thickness": _sizes, "width": _sizes}),
    st.fixed_dictionaries({"thickness": _nominal, "width": _nominal, "finish": st.just("dressed")}),
)
_choices = st.fixed_dictionaries(
    {
        "action": st.sampled_from(["compression", "compression", "tension"]),
        "material": woods,
        "ends": st.sampled_from(["pinned-pinned", "fixed-pinned", "fixed-fixed", "fixed-free"]),
        "safety_factor": numbers(1, 100),
        "own_weight": st.booleans(),
    }
)
_tested = st.fixed_dictionaries(
    {}, optional={"elastic_modulus": numbers(1e3, 1e8), "crushing_strength": numbers(100, 1e5)}
)
_subsystems = st.one_of(
    st.fixed_dictionaries({"share": st.sampled_from(["1", "1/2", "1/3", "12.5%"])}),
    st.fixed_dictionaries({"kind": st.just("known"), "force": numbers(0.01, 1e8)}),
)


@st.composite
def problems(draw):
    """Valid problems, as bare numbers in the imperial unit of each field."""
    member = draw(_sections) | draw(_choices)
    member["length"] = member["thickness"] * draw(numbers(2, 200)) / 12
    for side in ("thickness", "width"):
        if draw(st.booleans()):
            member[f"unbraced_{side}"] = max(0.001, member["length"] * draw(numbers(0.1, 1)))
    if member["width"] > 0.1 and draw(st.booleans()):
        member |= {"holes": 2, "hole_diameter": member["width"] * draw(numbers(0.05, 0.37))}
    return {
        "member": member,
        "material": draw(_tested),
        "dead": draw(_rows),
        "live": draw(_rows),
        "subsystem": draw(_subsystems),
    }


_PIECES = [*"0019.,/-+e '\"½²%^·", "ft", "in", "m", "lb", "kN", "per", "sq", "999", "\u200b", "nan"]
typed_text = st.one_of(st.text(max_size=70), st.lists(st.sampled_from(_PIECES)).map("".join))

any_json = st.recursive(
    st.none() | st.booleans() | st.integers() | st.floats() | typed_text,
    lambda inner: st.lists(inner, max_size=3) | st.dictionaries(st.text(), inner, max_size=3),
    max_leaves=6,
)


@st.composite
def damaged_problems(draw):
    """Valid problems with a few values, or whole tables, replaced by anything."""
    problem = draw(problems())
    tables = [problem, problem["member"], problem["subsystem"], *problem["dead"], *problem["live"]]
    for _ in range(draw(st.integers(1, 3))):
        table = draw(st.sampled_from(tables))
        table[draw(st.sampled_from(list(table)))] = draw(any_json)
    return problem
