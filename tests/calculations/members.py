"""Beams, bolted ties and reversing bars for tests to start from, and a strategy that makes more."""

from calculations.timber import WOODS
from tests.calculations.problems import any_json, column, damaged, made_by, number
from tests.calculations.statics.structures import PRATT, loaded

JOINT = {"bolt_diameter": 0.5, "side_thickness": 2, "end_distance": 3.5}


def beam(standing=180, spread=30, **member):
    """A rough white pine 2 × 4 on edge, over 36 in, whose own weight is left out."""
    problem = column(**{"action": "bending", "length": "36 in", "own_weight": False} | member)
    return problem | {"dead": [{"force": spread}], "live": [{"force": standing}] * bool(standing)}


def bolted(force=100, member=None, **joint):
    return column(**{"action": "tension", "force": force} | (member or {})) | {
        "joint": JOINT | joint
    }


def diagonal(**member):
    """Of a Pratt truss, 18 × 3 ft, with 100 lb dead and 360 lb standing."""
    truss = PRATT | {"span": 18, "bar": "D-I"}
    return loaded(truss, 100, **member) | {"live": [{"force": 360}]}


def further_problem(random):
    """A valid wooden member with a check beyond the handout's."""
    size = {
        "material": random.choice(list(WOODS)),
        "thickness": number(random, 0.3, 8),
        "width": number(random, 1.2, 12),
        "safety_factor": number(random, 1, 30),
    }
    bolt = number(random, 0.25, 1)
    joint = {
        "bolt_diameter": bolt,
        "bolts": random.randint(1, 4),
        "sides": random.randint(1, 2),
        "side_thickness": number(random, 0.2, 6),
        "end_distance": bolt * number(random, 2, 10),
        "spacing": bolt * number(random, 3, 8),
    }
    seat = {"material": random.choice(list(WOODS)), "length": number(random, 0.2, 8)}
    force, upright = number(random, 1, 5000), random.choice(["width", "thickness"])
    span = {"length": number(random, 0.5, 20), "own_weight": random.random() < 0.5}
    plank = beam(
        force * random.randint(0, 1), number(random, 1, 900), upright=upright, **size | span
    )
    bar = diagonal(**size) | {"dead": [{"force": number(random, 1, 2000)}]}
    bar["subsystem"] |= {"bar": random.choice(["D-I", "C-H", "C-I"]), "height": 4}
    return random.choice(
        [
            plank,
            plank | {"bearing": seat},
            bolted(force, size, **joint),
            column("2 ft", force, **size) | {"bearing": seat},
            bar,
            bar | {"dead": [], "joint": joint, "bearing": seat},
        ]
    )


def further_problems():
    return made_by(further_problem)


def damaged_further_problems():
    def tables_of(problem):
        return [problem, *(each for each in problem.values() if isinstance(each, dict))]

    return damaged(further_problem, tables_of, any_json)
