"""A class from registration to the gradebook, in each system."""

from classroom.lti.outbox import send_due
from classroom.models import Assignment, User, Worksheet
from tests.classroom import builders
from tests.classroom.builders import url
from tests.classroom.lms.conftest import every_system
from tests.classroom.lms.steps import SITE, launch, learner, new_browser, reply
from tests.classroom.pages import Page, visit


@every_system
def test_from_registration_to_the_gradebook(lms, teacher, lms_course):
    page = visit(teacher, url("connections")).press(
        "Make a registration address", {"is_private": "on"}
    )
    address = page.text_of("#registration-address").removeprefix(SITE)
    assert "Telford is registered" in Page(new_browser().get(address, lms.invitation())).text
    lms.activate()

    instructor = lms.person("Ines Duarte")
    lms_course.enrol(instructor, "teacher")
    page = launch(lms, instructor, lms_course).press("Make my teacher’s account")
    activity = reply(lms, page.press("Link the course").press("Use this assignment"))
    assignment = Assignment.objects.get()
    assert launch(lms, instructor, activity).url == url("assignment", assignment)

    amara = learner(lms, lms_course, "Amara Okafor")
    assert launch(lms, amara, activity).url == url("worksheet", Worksheet.objects.get())
    worksheet = builders.retype(Worksheet.objects.get(), builders.COMPLETE)
    marker = User.objects.get(username="iduarte")
    builders.make_mark(worksheet, marker, level="3", comment="Use f<Fc")
    send_due()
    assert lms.calls("score") == []

    visit(marker, url("assignment", assignment)).press("Release 1 mark")
    send_due()
    # The middle of level 3's band, 73 to 76.
    assert activity.column[amara].score == 74.5
    assert "1 of 1 released mark sent" in visit(marker, url("assignment", assignment)).text
