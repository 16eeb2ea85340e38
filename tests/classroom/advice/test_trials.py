from calculations import solve
from classroom.worksheets.comparing import side_by_side
from tests.calculations.problems import column


def test_a_value_that_only_gains_digits_is_not_shown_as_changed():
    original = solve(column("2 ft", 100))
    at_the_limit = solve(column("2 ft", original.values["allowable_load"] - 0.001))
    changed = [row.title for row in side_by_side(original, at_the_limit) if row.before != row.after]
    assert changed == ["Force in the member", "Utilisation", "What governs"]
