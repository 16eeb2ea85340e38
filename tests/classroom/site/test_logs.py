"""The log tells of failures and administrative acts, and holds nothing of a student's."""

import logging

import pytest
from django.contrib.auth.decorators import login_not_required
from django.core.management import call_command
from django.db import OperationalError
from django.http import HttpResponse
from django.test import Client
from django.urls import path

from classroom.models import Enrolment
from classroom.site.logs import LogFile, PrivateFormatter
from tests.classroom.builders import PASSWORD, make_course, url
from tests.classroom.pages import client_of

SECRET = "Odalys wrote this"


@login_not_required
def failing(request, token):
    try:
        raise KeyError(SECRET)
    except KeyError as error:
        if "locked" in request.GET:
            raise OperationalError(f"database is locked\n{SECRET}") from error
        raise ValueError(SECRET) from error


urlpatterns = [path("fail/<str:token>/", failing)]


def handler500(request):
    return HttpResponse(status=500)


@pytest.fixture
def log(tmp_path):
    """What the site writes to its file."""
    file = tmp_path / "telford.log"
    file.touch()
    handler = LogFile(file, encoding="utf-8")
    handler.setFormatter(PrivateFormatter())
    logging.getLogger().addHandler(handler)
    yield lambda: file.read_text(encoding="utf-8")
    logging.getLogger().removeHandler(handler)
    handler.close()


@pytest.mark.urls(__name__)
@pytest.mark.parametrize(
    ("query", "ending"),
    [("", "\nValueError\n"), ("?locked", "OperationalError database is locked\n")],
)
def test_a_failure_is_told_by_its_route_and_its_place_in_the_code(db, log, query, ending):
    Client(raise_request_exception=False).get(f"/fail/signed-draft/{query}")
    assert "ERROR GET /fail/<str:token>/ failed" in log()
    assert "in failing" in log()
    assert "\nKeyError\n" in log()
    assert log().endswith(ending)
    assert SECRET not in log()
    assert "signed-draft" not in log()


def test_the_servers_own_account_of_a_failure_loses_its_address(log):
    logging.getLogger("waitress").error("Serving /invitations/abc/", exc_info=KeyError(SECRET))
    assert "ERROR waitress failed" in log()
    assert "abc" not in log()


@pytest.mark.slow
def test_each_act_names_its_teacher_and_no_student(things, teacher, author, log):
    course, enrolment, other = things.course, things.enrolment, make_course(teacher)
    Enrolment.objects.filter(pk=enrolment.pk).update(student_number="5550123")
    client = client_of(teacher)
    acts = [
        (url("new-course"), {"name": "Design", "time_zone": "UTC"}),
        (url("change-code", course), {}),
        (url("invite-teacher", course), {}),
        (url("invite-teacher", course), {"withdraw": ""}),
        (url("reset-password", enrolment), {}),
        (url("sign-in-cards", course), {"replace": "yes"}),
        (url("export-marks", things.assignment), {"format": "csv"}),
        (url("backup"), {"password": PASSWORD}),
        (url("edit-privacy"), {"text": "Ours"}),
        (url("remove-student", enrolment), {}),
        (url("restore-student", enrolment), {}),
        (url("move-student", enrolment), {"course": other.pk}),
        (url("delete-student", enrolment), {"confirm": author.username}),
        (url("delete-assignment", things.assignment), {"confirm": "delete"}),
        (url("archive-course", course), {"archive": ""}),
        (url("delete-course", other), {"confirm": other.code}),
    ]
    for number, (address, posted) in enumerate(acts, 1):
        client.post(address, posted)
        assert log().count(f"INFO Teacher {teacher.username} ") == number, address
    call_command("reset_password", "azhuk9")
    assert log().endswith("INFO A command reset the password of a student\n")
    for private in (author.username, author.first_name, author.last_name, "5550123", "azhuk9"):
        assert private not in log()


def test_a_log_that_cannot_be_written_stops_nothing(tmp_path, capsys):
    handler = LogFile(tmp_path / "absent" / "telford.log", delay=True)
    handler.handle(logging.makeLogRecord({"msg": "Started"}))
    assert capsys.readouterr() == ("", "")
    assert not list(tmp_path.iterdir())
