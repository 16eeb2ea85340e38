from zipfile import ZipFile

import pytest
from hatchling.builders.wheel import WheelBuilder

from tests.servers import ROOT

pytestmark = pytest.mark.slow


@pytest.fixture(scope="module")
def packed(tmp_path_factory):
    folder = str(tmp_path_factory.mktemp("wheel"))
    (wheel,) = WheelBuilder(str(ROOT)).build(directory=folder, versions=["standard"])
    with ZipFile(wheel) as archive:
        return set(archive.namelist())


def test_the_wheel_installs_only_the_two_packages(packed):
    top_level = {name.partition("/")[0] for name in packed if ".dist-info/" not in name}
    assert top_level == {"calculations", "classroom"}


@pytest.mark.parametrize(
    "sample", ["templates/base.html", "static/fonts/stix-two-math.woff2", "fixtures/rubric.toml"]
)
def test_the_sites_files_are_inside_its_package(packed, sample):
    assert f"classroom/{sample}" in packed
