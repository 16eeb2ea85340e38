import io
import json

import pytest
from django.core.files.uploadedfile import SimpleUploadedFile
from django.core.management import call_command

from tests.classroom.builders import url
from tests.classroom.pages import visit


def as_bytes(content):
    return content.encode() if isinstance(content, str) else content


@pytest.fixture
def preview(teacher, course):
    def upload(content):
        page = visit(teacher, url("import-roster", course))
        return page.press("Preview", {"file": SimpleUploadedFile("list.csv", as_bytes(content))})

    return upload


@pytest.fixture
def command(tmp_path, settings):
    """What `import_roster` prints for a file with this content."""
    settings.DATA_DIR = tmp_path / "data"

    def run(content, *flags):
        file, output = tmp_path / "list", io.StringIO()
        file.write_bytes(as_bytes(content))
        call_command("import_roster", str(file), *flags, stdout=output)
        return output.getvalue()

    return run


@pytest.fixture
def lines(command):
    """Each student as “First/Last email number”, and then “?” if there is a doubt."""

    def read(content, *flags):
        students = map(json.loads, command(content, "--preview", *flags).splitlines())
        return [
            " ".join("{first_name}/{last_name} {email} {student_number}".format(**each).split())
            + " ?" * ("doubt" in each)
            for each in students
        ]

    return read
