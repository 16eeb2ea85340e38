from classroom.settings import *  # noqa: F403

DEMO = True
ROOT_URLCONF = "tests.benchmarks.bare.urls"
