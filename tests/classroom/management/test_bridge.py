import json
import os
import subprocess
import sys

import pytest

from classroom.site.folders import FIXTURES, RESOURCES

pytestmark = pytest.mark.slow

EXAMPLE = FIXTURES / "bridge.toml"


def telford(folder, *arguments):
    return subprocess.run(
        [sys.executable, RESOURCES / "manage.py", *arguments],
        env=os.environ | {"TELFORD_DATA_DIR": str(folder / "data")},
        capture_output=True,
        encoding="utf-8",
    )


def test_it_prints_the_report_and_makes_no_data_folder(tmp_path):
    run = telford(tmp_path, "bridge", EXAMPLE)
    assert (run.returncode, run.stderr) == (0, "")
    assert "The weakest link is the backstay, at its bolted end." in run.stdout
    assert list(tmp_path.iterdir()) == []


def test_calculate_gives_each_part_of_the_json_the_same_result(tmp_path):
    parts = json.loads(telford(tmp_path, "bridge", EXAMPLE, "--json").stdout)["parts"]
    for name, part in parts.items():
        (tmp_path / name).write_text(json.dumps(part.pop("problem")))
    run = telford(tmp_path, "calculate", "--json", *(tmp_path / name for name in parts))
    assert run.stderr == ""
    for part, line in zip(parts.values(), run.stdout.splitlines(), strict=True):
        assert part.items() <= json.loads(line).items()


def test_a_refused_file_gets_its_errors_and_any_question(tmp_path):
    file = tmp_path / "long.toml"
    file.write_text(EXAMPLE.read_text("utf-8").replace('"36 ft"', "432"), "utf-8")
    run = telford(tmp_path, "bridge", file)
    assert (run.returncode, run.stdout) == (1, "")
    assert f"{file}: bridge.span: 432 ft is a very long span. Did you mean 432 in?" in run.stderr
    assert f"{file}: bridge.hanger_spacing: That makes 216 bays." in run.stderr


def test_a_file_that_cannot_be_opened_gets_its_errors_as_json(tmp_path):
    run = telford(tmp_path, "bridge", tmp_path / "absent.toml", "--json")
    assert (run.returncode, list(json.loads(run.stdout)["errors"])) == (1, ["file"])
