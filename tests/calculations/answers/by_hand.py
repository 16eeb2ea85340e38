"""Random members, and a student who works them with plain arithmetic and at most one mistake."""

from math import hypot, pi, sqrt
from random import Random
from types import SimpleNamespace

# Pounds per cubic inch. The metals' are their relative densities times that of water.
WATER = 1000 * 0.0254**3 / 0.45359237
DENSITIES = {
    "eastern-white-pine": 25 / 1728,
    "white-ash": 42 / 1728,
    "magnesium": 1.82 * WATER,
    "AlMgSi1-F32": 2.8 * WATER,
    "St37": 7.84 * WATER,
}
# Crushing strength, rupture strength and Young's modulus, from the handout's Table 2.
WOODS = {"eastern-white-pine": (4800, 8600, 1.24e6), "white-ash": (7410, 15000, 1.74e6)}
ENDS = {"pinned-pinned": 1, "fixed-pinned": 0.8, "fixed-free": 2.1}


def members(count):
    random = Random(1826)
    return [_member(random) for _ in range(count)]


def _member(random):
    draw = random.uniform
    m = SimpleNamespace(
        material=random.choice([*WOODS, *DENSITIES]),
        kind=random.choice(["direct", "legs", "suspension", "truss"]),
        is_tie=random.random() < 0.3,
        ends=random.choice(list(ENDS)),
        rise=draw(20, 70),
        spread=draw(10, 50),
        share=draw(0.2, 0.9),
        factor=draw(2, 9),
        dead=draw(50, 400),
        person=draw(100, 200),
        people=random.randint(2, 9),
        cart=draw(20, 90),
        hole=draw(0.2, 0.8),
    )
    m.is_dressed = m.material in WOODS and random.random() < 0.5
    m.sides = (random.choice([2, 3]), 4) if m.is_dressed else (draw(1.5, 3), draw(3.1, 6))
    m.length = hypot(m.rise, m.spread)
    m.brace = m.length * draw(0.3, 0.7) if random.random() < 0.5 else None
    m.problem = _problem(m)
    return m


def _problem(m):
    member = {
        "material": m.material,
        "action": "tension" if m.is_tie else "compression",
        "thickness": m.sides[0],
        "width": m.sides[1],
        "safety_factor": m.factor,
    }
    member |= {"finish": "dressed"} if m.is_dressed else {}
    member |= {"hole_diameter": m.hole} if m.is_tie else {"ends": m.ends}
    member |= {"unbraced_thickness": m.brace / 12} if m.brace and not m.is_tie else {}
    member |= {"length": m.length / 12} if m.kind in ("direct", "suspension") else {}
    rise, spread = m.rise / 12, m.spread / 12
    subsystem = {
        "direct": {"share": m.share},
        "legs": {"count": 3, "rise": rise, "spread": spread},
        "suspension": {"span": 36, "sag": rise}
        | ({"part": "chain"} if m.is_tie else {"part": "tower", "backstay_angle": 45}),
        "truss": {
            "joints": {
                "A": [0, 0],
                "B": [2 * spread, 0],
                "C": [spread, -rise if m.is_tie else rise],
            },
            "bars": ["A-B", "B-C", "A-C"],
            "supports": {"A": "pin", "B": "roller"},
            "shares": {"C": 1},
            "bar": "A-C",
        },
    }[m.kind]
    return {
        "member": member,
        "subsystem": subsystem | {"kind": m.kind},
        "dead": [{"force": m.dead}],
        "live": [{"force": m.person, "count": m.people}, {"force": m.cart}],
    }


def work(m, mistake=None):
    """The key steps in order. For aluminium and St 37 it stops short of the stresses."""
    planed = 0.5 if m.is_dressed and mistake != "nominal-size" else 0
    t, w = (side - planed for side in m.sides)
    area = t * (w - m.hole) if m.is_tie and mistake != "holes-ignored" else t * w
    live = m.person * (1 if mistake == "count-left-out" else m.people)
    live += 0 if mistake == "load-left-out" else m.cart
    force = _force(m, mistake, live, DENSITIES[m.material] * t * w * m.length)
    answers = {"area": area, "dead_load": m.dead, "live_load": live, "member_force": force}
    if not m.is_tie:
        answers["slenderness"] = _slenderness(m, mistake, t, w)
    factor = 1 if mistake == "no-safety-factor" else m.factor
    if m.material in WOODS:
        answers |= _wood(m, mistake, factor, answers.get("slenderness"))
    elif m.material == "magnesium" and m.is_tie:
        answers["allowable_stress"] = 42_560 / factor
    elif m.material == "magnesium":
        column = 38_500 / (1 + 38_500 * answers["slenderness"] ** 2 / (pi**2 * 6.5e6))
        answers["allowable_stress"] = min(20_000, column) / factor
    else:
        return answers
    return answers | {"allowable_load": answers["allowable_stress"] * area}


def _force(m, mistake, live, own):
    load = m.dead + live
    if m.kind == "direct":
        return load * (1 if mistake == "share-left-out" else m.share) + own
    if m.kind == "legs":
        return (load / 3 + own) * (1 if mistake == "slope-ignored" else m.length / m.rise)
    if m.kind == "truss":
        return load / 2 * m.length / m.rise
    # Two chains share the dead load, and one takes all who stand at its edge.
    level, upright = (m.dead / 16 + live / 4) * 36 * 12 / m.rise, m.dead / 4 + live / 2
    return hypot(level, upright) if m.is_tie else upright + level + own


def _slenderness(m, mistake, t, w):
    k = 1 if mistake == "ends-ignored" else ENDS[m.ends]
    whole = braced = k * m.length
    if m.brace and mistake != "braces-ignored":
        braced = min(
            whole, (2.6 if k == 2.1 and mistake != "brace-as-clamp" else max(k, 1)) * m.brace
        )
    ratio = (min if mistake == "stronger-axis" else max)(braced / t, whole / w)
    ratio /= {"feet-for-inches": 12, "metres-for-millimetres": 1000}.get(mistake, 1)
    return ratio if m.material in WOODS else ratio * sqrt(12)


def _wood(m, mistake, factor, ratio):
    crushing, rupture, modulus = WOODS[m.material]
    basic = (rupture if m.is_tie != (mistake == "rupture-for-crushing") else crushing) / factor
    if m.is_tie:
        return {"allowable_stress": basic}
    k = (1 if mistake == "no-coefficient" else 0.671) * (modulus / basic) ** (
        1 if mistake == "no-square-root" else 0.5
    )
    case = 3 if ratio >= k else 1 if ratio <= 11 else 2
    if mistake == "wrong-case":
        case = 2 if case == 1 else 5 - case
    stress = (basic, basic * (1 - (ratio / k) ** 4 / 3), 0.3 * modulus / ratio**2)[case - 1]
    return {
        "K": k,
        "case": case,
        "allowable_stress": basic if mistake == "pass-one-only" else stress,
    }
