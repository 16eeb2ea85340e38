"""The effective length of a braced post against a buckling analysis by beam elements."""

from itertools import pairwise
from math import ceil, pi

import numpy as np
import pytest

from calculations import solve
from tests.calculations.problems import column

LENGTH = 96
ELEMENTS_PER_BAY = 4
SPACINGS = [*range(12, LENGTH + 1, 2), 47.5, 48.5, 95.5]
# Of a node's sideways movement (0) and its turning (1), those that each kind of end stops.
HELD = {"fixed": (0, 1), "pinned": (0,), "free": ()}
# A cubic element of length 1: its stiffness in bending, and what a push of 1 takes from that.
BENDING = np.array([[12, 6, -12, 6], [6, 4, -6, 2], [-12, -6, 12, -6], [6, 2, -6, 4]])
PUSHING = np.array([[36, 3, -36, 3], [3, 4, -3, -1], [-36, -3, 36, -3], [3, -1, -3, 4]]) / 30


def effective_length(ends, braces):
    """That of the pinned strut which buckles at the same load. A brace is a rigid pin."""
    bays = pairwise([0, *sorted(braces), LENGTH])
    sizes = np.repeat([(high - low) / ELEMENTS_PER_BAY for low, high in bays], ELEMENTS_PER_BAY)
    count = 2 * len(sizes) + 2
    bending, pushing = np.zeros((2, count, count))
    for index, size in enumerate(sizes):
        scale, own = np.outer(*[[1, size, 1, size]] * 2), slice(2 * index, 2 * index + 4)
        bending[own, own] += BENDING * scale / size**3
        pushing[own, own] += PUSHING * scale / size
    foot, top = (HELD[end] for end in ends.split("-"))
    at_braces = [2 * ELEMENTS_PER_BAY * (index + 1) for index in range(len(braces))]
    free = np.setdiff1d(range(count), [*foot, *at_braces, *(count - 2 + each for each in top)])
    root = np.linalg.inv(np.linalg.cholesky(bending[np.ix_(free, free)]))
    # The greatest eigenvalue is EI over the least buckling load.
    return pi * np.linalg.eigvalsh(root @ pushing[np.ix_(free, free)] @ root.T)[-1] ** 0.5


def ratios(ends, start):
    """Our effective length over the analysis's, by spacing. The odd bay is at the far end."""
    found = {}
    for spacing in SPACINGS:
        steps = [spacing * index for index in range(1, ceil(LENGTH / spacing))]
        braces = steps if start == "foot" else [LENGTH - each for each in steps]
        values = solve(column(f"{spacing} in", length=f"{LENGTH} in", ends=ends)).values
        ours = min(values["length_across_thickness"], values["length_across_width"])
        found[spacing] = ours / effective_length(ends, braces)
    return found


@pytest.mark.parametrize(
    ("ends", "braces", "factor"),
    [
        ("pinned-pinned", [], 1),
        ("pinned-pinned", [32, 64], 1 / 3),
        ("fixed-pinned", [], 0.6992),
        ("fixed-fixed", [], 0.5),
        ("fixed-fixed", [48], 0.6992 / 2),
        ("fixed-free", [], 2),
    ],
)
def test_the_analysis_gives_eulers_lengths(ends, braces, factor):
    assert effective_length(ends, braces) == pytest.approx(factor * LENGTH, rel=0.005)


@pytest.mark.parametrize("start", ["foot", "top"])
@pytest.mark.parametrize("ends", ["pinned-pinned", "fixed-pinned", "fixed-fixed"])
def test_under_a_held_top_the_effective_length_is_never_too_short(ends, start):
    assert min(ratios(ends, start).values()) >= 1 - 1e-9


@pytest.mark.parametrize("start", ["foot", "top"])
def test_under_a_free_top_it_is_never_more_than_two_per_cent_short(start):
    assert min(ratios("fixed-free", start).values()) >= 0.98
