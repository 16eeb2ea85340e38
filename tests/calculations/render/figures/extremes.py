"""Problems whose pictures are hard to letter, and the usual ones beside them."""

from tests.calculations.problems import column, example


def changed(name, **subsystem):
    problem = example(name)
    problem["subsystem"] |= subsystem
    return problem


def long_truss(bar):
    """A Warren truss with the most joints allowed, and a load at each inner one on the bottom."""
    names = [f"J{i}" for i in range(60)]
    problem = example("pratt-truss")
    problem["subsystem"] = {
        "kind": "truss",
        "pattern": "own",
        "joints": "\n".join(f"{name} {i}, {i % 2 * 2}" for i, name in enumerate(names)),
        "bars": ", ".join(f"{a}-{b}" for i, a in enumerate(names) for b in names[i + 1 : i + 3]),
        "supports": "J0 pin, J58 roller",
        "shares": ", ".join(f"{name} 1/28" for name in names[2:58:2]),
        "bar": bar,
    }
    return problem


EXTREMES = {
    "tripod": example("tripod"),
    "tall tripod": changed("tripod", rise="100 ft", spread="1 in"),
    "flat slings": changed("tripod", shape="slings", rise="1 in", spread="30 ft"),
    "many upright legs": changed("tripod", shape="other", count=100, spread=0),
    "tower": example("menai-tower"),
    "flat chain": changed("menai-tower", part="chain", sag="0.5 in", backstay_angle=1),
    "steep backstay": changed("menai-tower", part="backstay", sag="36 ft", backstay_angle=89),
    "hanger": changed("menai-tower", part="hanger", sag="", hanger_spacing="3 ft"),
    "pratt": example("pratt-truss"),
    "zero force": changed("pratt-truss", bar="D-J"),
    "long warren": changed("pratt-truss", pattern="warren", panels=12, height=1, bar="S-T"),
    "tall howe": changed("pratt-truss", pattern="howe", panels=12, height=90, bar="E-F"),
    "sixty joints": long_truss("J28-J30"),
    "many braces": column("0.25 in", 400, ends="fixed-fixed", unbraced_width="4 ft"),
    "propped": column(None, 400, ends="fixed-pinned", unbraced_thickness="2 ft"),
    "free top": column(None, 400, ends="fixed-free", unbraced_thickness="3 ft"),
}
