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


def number(random, least, most):
    """Of any magnitude in a range: short as people type it, or long, and now and then an end."""
    value = least * (most / least) ** random.uniform(-0.05, 1.05)
    return min(max(float(f"{value:.{random.randint(1, 12)}g}"), least), most)


def made_by(make):
    """A strategy that draws one seed. Drawing each field costs more than working the problem."""
    return st.randoms(use_true_random=True).map(make)


def numbers(least, most):
    return made_by(lambda random: number(random, least, most))


def _some_of(random, table):
    return {key: value for key, value in table.items() if random.random() < 0.5}


def _sizes(random):
    return {"thickness": number(random, 0.01, 100), "width": number(random, 0.01, 100)}


def _rows(random):
    def row():
        length = {"length": number(random, 0.01, 1000)}
        kinds = [
            {"force": number(random, 0.01, 1e6)},
            {"pressure": number(random, 0.1, 1000), "width": number(random, 0.01, 1000)} | length,
            {"line_load": number(random, 0.1, 1000)} | length,
            _sizes(random) | length | {"material": random.choice(list(WOODS))},
        ]
        return random.choice(kinds) | _some_of(random, {"count": random.randint(1, 500)})

    return [row() for _ in range(random.randint(0, 2))]


def wood_problem(random):
    """A valid problem, as bare numbers in the imperial unit of each field."""
    thickness, width = random.choices([1, 2, 3, 4, 5, 6, 8, 10, 12], k=2)
    dressed = {"thickness": thickness, "width": width, "finish": "dressed"}
    member = random.choice([_sizes(random), dressed]) | {
        "action": random.choice(["compression", "compression", "tension"]),
        "material": random.choice(list(WOODS)),
        "ends": random.choice(["pinned-pinned", "fixed-pinned", "fixed-fixed", "fixed-free"]),
        "safety_factor": number(random, 1, 100),
        "own_weight": random.random() < 0.5,
    }
    member["length"] = member["thickness"] * number(random, 2, 200) / 12
    for side in ("thickness", "width"):
        spacing = max(0.001, member["length"] * number(random, 0.1, 1))
        member |= _some_of(random, {f"unbraced_{side}": spacing})
    if member["width"] > 0.1 and random.random() < 0.5:
        member |= {"holes": 2, "hole_diameter": member["width"] * number(random, 0.05, 0.37)}
    tested = {
        "elastic_modulus": number(random, 1e3, 1e8),
        "crushing_strength": number(random, 100, 1e5),
    }
    subsystems = [
        {"share": random.choice(["1", "1/2", "1/3", "12.5%"])},
        {"kind": "known", "force": number(random, 0.01, 1e8)},
    ]
    return {
        "member": member,
        "material": _some_of(random, tested),
        "dead": _rows(random),
        "live": _rows(random),
        "subsystem": random.choice(subsystems),
    }


def problems():
    return made_by(wood_problem)


_PIECES = [*"0019.,/-+e '\"½²%^·", "ft", "in", "m", "lb", "kN", "per", "sq", "999", "\u200b", "nan"]
# The same as st.text()'s own alphabet, which takes seconds to list in a new checkout.
characters = st.characters(exclude_categories=["Cs"])
typed_text = st.text(characters, max_size=70) | st.lists(st.sampled_from(_PIECES)).map("".join)

any_json = st.recursive(
    st.none() | st.booleans() | st.integers() | st.floats() | typed_text,
    lambda inner: (
        st.lists(inner, max_size=3) | st.dictionaries(st.text(characters), inner, max_size=3)
    ),
    max_leaves=6,
)


def damaged(make, tables_of, junk):
    """Valid problems with a few values replaced by junk, in the tables that are offered."""

    def damage(random, values):
        problem = make(random)
        tables = tables_of(problem)
        for value in values:
            table = random.choice(tables)
            table[random.choice(list(table))] = value
        return problem

    return st.builds(
        damage, st.randoms(use_true_random=True), st.lists(junk, min_size=1, max_size=3)
    )


def damaged_problems():
    return damaged(
        wood_problem, lambda p: [p, p["member"], p["subsystem"], *p["dead"], *p["live"]], any_json
    )
