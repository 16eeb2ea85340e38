"""The outbox and the calling threads in a real server, and a server that cannot use an LMS."""

import json
import re
import sys
from concurrent.futures import ThreadPoolExecutor
from types import SimpleNamespace

import pytest

from classroom.management.server.lanes import CALLING_THREADS, THREADS
from tests.classroom.lms.stand_in import Moodle, faults
from tests.servers import ROOT, eventually
from tests.test_deployment import HTTPS, SITE, proxied_visitor
from tests.visitors import Visitor

pytestmark = [pytest.mark.slow, pytest.mark.database]

WITHOUT_EXTRA = (
    sys.executable,
    "-c",
    "import runpy, sys; "
    "sys.modules |= dict.fromkeys(['authlib', 'cryptography', 'joserfc', 'requests', 'urllib3']); "
    f"runpy.run_path({str(ROOT / 'manage.py')!r}, run_name='__main__')",
)
NEW_WORDS = re.compile(r"Moodle|\bLMS\b|\bLTI\b|Google|Microsoft|Connections|/lti/|/school/")
NEW_ROUTES = ("/lti/keys/", "/lti/login/", "/connections/", "/school/", "/school/google/")
# Links the demo's class, and makes one student's mark the only one that is ready to go.
LINK = """
import json
from classroom.models import *
from classroom.courses.models import DEMO_CODE
given = json.loads({given!r})
platform = Platform.objects.create(**given["platform"])
marks = Mark.objects.filter(version__worksheet__assignment__course__code=DEMO_CODE)
mark = marks.exclude(released_at=None).first()
marks.update(released_at=None, returned_at=None)
worksheet = mark.version.worksheet
course = worksheet.assignment.course
link = CourseLink.objects.create(platform=platform, course=course, members_url=given["members"])
link.activities.create(assignment=worksheet.assignment, line_item_url=given["column"])
platform.identities.create(user=worksheet.enrolment.student, subject=given["subject"])
SignInProvider.objects.create(kind="google", domains=["school.example"])
print(json.dumps(dict(
    total=float(mark.total),
    course=course.pk,
    assignment=worksheet.assignment_id,
    desk=str(mark.version_id),
    enrolment=worksheet.enrolment_id,
    username=worksheet.enrolment.student.username,
)))
"""


@pytest.fixture
def lms():
    with Moodle() as lms:
        lms.install(f"{SITE}/lti/login/", f"{SITE}/lti/launch/")
        yield lms


@pytest.fixture
def linked(store, lms):
    course = lms.course()
    student, column = course.enrol(lms.person("Amara Okafor")), lms.activity(course).column
    platform = {"name": "Moodle", "family": "moodle", "client_id": lms.client_id}
    platform |= {"token_url": lms.token_url, "token_audience": lms.audience}
    given = {
        "platform": platform | {"addresses": [lms.url], "is_private": True},
        "members": lms.roster_url(course),
        "column": column.url,
        "subject": student.sub,
    }
    result = store.run("shell", "-v0", "-c", LINK.format(given=json.dumps(given)))
    assert result.returncode == 0, result.stderr
    return SimpleNamespace(cell=column[student], **json.loads(result.stdout))


def serves_keys(server, lms):
    """The LMS fetches them while the site waits for its token."""
    lms.tool_keys = lambda: json.loads(proxied_visitor().send(server, "/lti/keys/").text)


def signed_in(server, visitor, username="teacher"):
    assert visitor.sign_in(server, username).status == 302
    return visitor


def release(server, teacher, linked):
    path = f"/assignments/{linked.assignment}/release/"
    assert teacher.send(server, path, {"seen": ""}).status == 302


def test_a_release_made_in_an_outage_arrives_by_itself_after_a_restart(store, lms, linked):
    lms.go_down()
    with store.serving("--demo", variables=HTTPS) as server:
        teacher = signed_in(server, proxied_visitor())
        release(server, teacher, linked)
        page = f"/assignments/{linked.assignment}/"
        eventually(lambda: "could not be reached" in teacher.send(server, page).text)
    assert linked.cell.score is None
    with store.serving("--demo", variables=HTTPS) as server:
        serves_keys(server, lms)
        lms.come_back()
        eventually(lambda: "Sent to Moodle." in teacher.send(server, page).text)
        assert "Traceback" not in server.output()
    assert (linked.cell.score, len(lms.calls("score"))) == (linked.total, 1)


def test_a_save_is_answered_while_the_lms_holds_every_thread_that_calls_it(store, lms, linked):
    lms.fail("score", faults.stall(60))
    lms.fail("roster", faults.stall(60), times=99)
    many = THREADS + CALLING_THREADS
    serving = store.serving("--demo", "--workers", "1", variables=HTTPS)
    with serving as server, ThreadPoolExecutor(many) as pool:
        serves_keys(server, lms)
        teacher = signed_in(server, proxied_visitor())
        student = signed_in(server, proxied_visitor(), "student1")
        worksheet = student.send(server, f"/assignments/{linked.assignment}/").headers["Location"]
        page = student.send(server, worksheet).text
        revision = re.search(r'name="revision" value="(\d+)"', page)[1]
        release(server, teacher, linked)
        eventually(lambda: lms.calls("score"))
        path = f"/lti/courses/{linked.course}/members/"
        lists = [pool.submit(teacher.send, server, path, {"go": ""}) for _ in range(many)]
        eventually(lambda: len(lms.calls("roster")) >= CALLING_THREADS)

        typed = {"revision": revision, "member.name": "Saved meanwhile"}
        assert student.send(server, worksheet, typed, "application/json").status == 200
        assert not any(each.done() for each in lists)
        lms.go_down()
        assert {each.result().status for each in lists} == {302}
    assert "Saved meanwhile" in str(store.execute("SELECT draft FROM classroom_worksheet"))


@pytest.mark.parametrize("lack", ["the extra", "HTTPS"])
def test_a_site_that_cannot_use_its_lms_looks_as_before_and_keeps_marks_for_later(
    store, lms, linked, lack
):
    options = {"command": WITHOUT_EXTRA, "variables": HTTPS} if lack == "the extra" else {}
    visitor = proxied_visitor if lack == "the extra" else Visitor
    with store.serving("--demo", **options) as server:
        teacher, student = signed_in(server, visitor()), visitor()
        release(server, teacher, linked)
        signed_in(server, student, linked.username)
        visits = {
            visitor(): ["/accounts/login/", "/join/"],
            student: ["/"],
            teacher: ["/", "/owner/", "/accounts/", f"/courses/{linked.course}/"],
        }
        visits[teacher] += [f"/assignments/{linked.assignment}/", f"/marking/{linked.desk}/"]
        for who, paths in visits.items():
            for path in paths:
                page = who.send(server, path)
                assert (page.status, NEW_WORDS.findall(page.text)) == (200, []), path
        # These name the link that is stored, or an LMS's files.
        for path in (f"/students/{linked.enrolment}/term/", f"/courses/{linked.course}/import/"):
            assert teacher.send(server, path).status == 200
        for path in ("/accounts/", "/accounts/data/", "/privacy/"):
            assert "Moodle" in student.send(server, path).text
        assert {teacher.send(server, path).status for path in NEW_ROUTES} == {404}
        assert "Traceback" not in server.output()
    assert lms.log == []
    assert store.execute("SELECT count(due_at) FROM classroom_activity") == [(1,)]
    backup = store.run("backup", store.data.parent / "site.telford", command=WITHOUT_EXTRA)
    assert backup.returncode == 0, backup.stderr
