"""The site, plus the least that a signed-in save could do."""

import sys

from tests.servers import serving


def serving_with_bare_view(**options):
    django = (sys.executable, "-u", "-m", "django")
    return serving("--settings", "tests.benchmarks.bare.settings", command=django, **options)
