"""Metal members for tests to start from, and strategies that make more."""

from hypothesis import strategies as st

from calculations.strength.alloys import ALLOYS
from tests.calculations.problems import any_json, numbers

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


@st.composite
def metal_problems(draw):
    """Valid ties and struts of every metal and shape."""
    material, size = draw(st.sampled_from(METALS)), draw(numbers(0.2, 30))
    section = draw(st.sampled_from(_shapes(size, draw(numbers(0.02, 0.4)))))
    force = size**2 * draw(numbers(1, 2e4))
    problem = metal(material, section, size * draw(numbers(1, 90)), force)
    member = problem["member"]
    if section["shape"] == "bar":
        member |= {"thickness": size, "width": size * draw(numbers(0.5, 3))}
    if material == "steel" or draw(st.integers(0, 3)) == 3:
        member["action"] = "tension"
        if section["shape"] != "given" and draw(st.booleans()):
            member |= {"holes": 2, "hole_diameter": size / 8}
        return problem
    member["ends"] = draw(st.sampled_from(["pinned-pinned", "fixed-fixed", "fixed-free"]))
    if draw(st.booleans()):
        member["unbraced_thickness"] = f"{size} in"
    if material in ALLOYS:
        moment = size**3 * draw(st.just(0) | numbers(1, 5e3))
        problem["aluminium"] = {
            "imperfection": draw(st.sampled_from(["", "omega"])),
            "end_moments": [moment, moment * draw(st.sampled_from([-1, -0.3, 0, 0.5, 1]))],
            "sway": draw(st.booleans()),
        }
    return problem


@st.composite
def damaged_metals(draw):
    """The same, with a few values left out or replaced by anything."""
    problem = draw(metal_problems())
    for _ in range(draw(st.integers(1, 3))):
        table = draw(st.sampled_from([each for each in problem.values() if each]))
        table[draw(st.sampled_from(list(table)))] = draw(st.none() | any_json)
    return problem


@st.composite
def extreme_metals(draw):
    """The same, with sizes, force and moments at the ends of their ranges."""
    problem, sizes = draw(metal_problems()), st.sampled_from([0.001, 0.0021, 1, 120])
    for key in problem["section"]:
        if key != "shape" and draw(st.booleans()):
            problem["section"][key] = draw(sizes)
    problem["member"]["length"] = draw(st.sampled_from([0.001, 1, 10_000]))
    problem["member"].pop("unbraced_thickness", None)
    problem["subsystem"]["force"] = draw(st.sampled_from([0, 1e-9, 1e9]))
    if "aluminium" in problem:
        moments = st.sampled_from([0, 1e-30, 1, 1e10, -1e10])
        problem["aluminium"]["end_moments"] = [draw(moments), draw(moments)]
    return problem
