"""Metal members for tests to start from, and strategies that make more."""

from hypothesis import strategies as st

from calculations.strength.alloys import ALLOYS
from tests.calculations.problems import any_json, damaged, made_by, number

CM = 1 / 2.54
MP = 1000 / 0.45359237
MP_PER_CM2 = MP / CM**2
F32 = "AlMgSi1-F32"
METALS = ["magnesium", "steel", *ALLOYS]
GIVEN = {
    "shape": "given",
    "area": 20 * CM**2,
    "radius_of_gyration": 4 * CM,
    "plastic_modulus": 72 * CM**3,
}
TUBE = {"shape": "tube", "diameter": 2, "wall": 0.125}
I_SECTION = {
    "shape": "i",
    "depth": 6,
    "flange_width": 4,
    "flange_thickness": 0.25,
    "web_thickness": 0.2,
}


def metal(material, section, inches, force=1, **member):
    return {
        "member": {"material": material, "length": f"{inches!r} in"} | member,
        "section": section,
        "subsystem": {"kind": "known", "force": force},
    }


def strut(slenderness, material=F32, force=1, **aluminium):
    """The section of 20 cm², with i = 4 cm and Wpl / (F i) = 0.9."""
    problem = metal(material, GIVEN, slenderness * 4 * CM, force)
    return problem | ({"aluminium": aluminium} if aluminium else {})


def _shapes(size, part):
    return [
        {"shape": "bar"},
        {"shape": "rod", "diameter": size},
        {"shape": "tube", "diameter": size, "wall": size * part},
        {
            "shape": "i",
            "depth": size * 1.5,
            "flange_width": size,
            "flange_thickness": size * part,
            "web_thickness": size * part / 2,
        },
        {
            "shape": "given",
            "area": size**2 * part,
            "radius_of_gyration": size / 3,
            "plastic_modulus": size**3 * part / 4,
        },
    ]


def metal_problem(random):
    """A valid tie or strut, of any metal and shape."""
    material, size = random.choice(METALS), number(random, 0.2, 30)
    section = random.choice(_shapes(size, number(random, 0.02, 0.4)))
    force = size**2 * number(random, 1, 2e4)
    problem = metal(material, section, size * number(random, 1, 90), force)
    member = problem["member"]
    if section["shape"] == "bar":
        member |= {"thickness": size, "width": size * number(random, 0.5, 3)}
    if material == "steel" or random.random() < 0.25:
        member["action"] = "tension"
        if section["shape"] != "given" and random.random() < 0.5:
            member |= {"holes": 2, "hole_diameter": size / 8}
        return problem
    member["ends"] = random.choice(["pinned-pinned", "fixed-fixed", "fixed-free"])
    if random.random() < 0.5:
        member["unbraced_thickness"] = f"{size} in"
    if material in ALLOYS:
        moment = size**3 * random.choice([0, number(random, 1, 5e3)])
        problem["aluminium"] = {
            "imperfection": random.choice(["", "omega"]),
            "end_moments": [moment, moment * random.choice([-1, -0.3, 0, 0.5, 1])],
            "sway": random.random() < 0.5,
        }
    return problem


def _extreme_metal(random):
    """The same, with sizes, force and moments at the ends of their ranges."""
    problem = metal_problem(random)
    for key in problem["section"]:
        if key != "shape" and random.random() < 0.5:
            problem["section"][key] = random.choice([0.001, 0.0021, 1, 120])
    problem["member"]["length"] = random.choice([0.001, 1, 10_000])
    problem["member"].pop("unbraced_thickness", None)
    problem["subsystem"]["force"] = random.choice([0, 1e-9, 1e9])
    if "aluminium" in problem:
        problem["aluminium"]["end_moments"] = random.choices([0, 1e-30, 1, 1e10, -1e10], k=2)
    return problem


def metal_problems():
    return made_by(metal_problem)


def extreme_metals():
    return made_by(_extreme_metal)


def damaged_metals():
    return damaged(metal_problem, lambda p: list(filter(None, p.values())), st.none() | any_json)
