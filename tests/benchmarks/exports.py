"""How the time to export marks grows with the class, and the memory that it takes.

Run as `python -m tests.benchmarks.exports`. Exits 1 if either is over its limit.
"""

import os
import resource
import sys
from pathlib import Path
from tempfile import TemporaryDirectory
from time import process_time

import django

SIZES = (200, 2000)
MAX_GROWTH = 12
MAX_MEGABYTES = 500
ROUNDS = 5


def measure():
    # Models can be imported only once Django knows its data folder.
    from classroom.gradebook.formats import FORMATS
    from classroom.site.startup import prepare_database
    from tests.classroom.builders import make_user, url
    from tests.classroom.gradebook.classes import make_marked_class
    from tests.classroom.pages import client_of

    prepare_database()
    teacher = make_user("teacher", is_teacher=True)
    client = client_of(teacher)
    addresses = [url("export-marks", make_marked_class(teacher, size)) for size in SIZES]

    def seconds(address, size, kind):
        # As many students on each side, or the small class's best round has no garbage collection.
        times = max(SIZES) // size
        start = process_time()
        for _ in range(times):
            response = client.post(address, {"format": kind})
            if "Content-Disposition" not in response:
                raise RuntimeError(f"{address} answered {response.status_code}, with no file.")
        return (process_time() - start) / times

    for kind in FORMATS:
        classes = list(zip(addresses, SIZES, strict=True))
        rounds = [[seconds(*each, kind) for each in classes] for _ in range(ROUNDS)]
        yield kind, *map(min, zip(*rounds, strict=True))


def main():
    growths = []
    with TemporaryDirectory() as folder:
        os.environ.pop("DATABASE_URL", None)
        os.environ.update(TELFORD_DATA_DIR=folder, DJANGO_SETTINGS_MODULE="classroom.settings")
        Path(folder, "static").mkdir()
        django.setup()
        for kind, small, large in measure():
            growths.append(large / small)
            times = f"{SIZES[0]} in {small * 1000:.0f} ms, {SIZES[1]} in {large * 1000:.0f} ms"
            print(f"{kind}: {times}: {growths[-1]:.1f} times (limit {MAX_GROWTH})")
    # macOS counts bytes, and Linux kibibytes.
    unit = 1 if sys.platform == "darwin" else 1024
    megabytes = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss * unit / 1e6
    print(f"Peak memory: {megabytes:.0f} MB (limit {MAX_MEGABYTES})")
    return int(max(growths) > MAX_GROWTH or megabytes > MAX_MEGABYTES)


if __name__ == "__main__":
    sys.exit(main())
