import io
import re

import pytest
from django.core.management import CommandError, call_command

from classroom.accounts.passwords import issue_cards
from classroom.models import Act, Invitation, User
from tests.classroom import builders
from tests.classroom.builders import PASSWORD, url
from tests.classroom.pages import cards_on, client_of, sign_in, visit

pytestmark = pytest.mark.slow
NEWCOMER = {"first_name": "Ines", "last_name": "Brunel", "username": "ib", "password": PASSWORD}


def link_on(page):
    return re.search(r"/invitations/[\w-]+/", page.html)[0]


def record(owner):
    return visit(owner, url("owner")).text_of(".record")


def test_the_owner_invites_a_teacher_who_is_not_an_owner(teacher):
    link = link_on(visit(teacher, url("owner")).press("Invite a teacher"))
    assert "still works" in visit(teacher, link).text
    assert visit(None, link).press("Make my account", NEWCOMER).url == url("new-course")
    newcomer = User.objects.get(username="ib")
    assert (newcomer.is_teacher, newcomer.is_owner) == (True, False)
    assert visit(None, link).status == 404
    assert "Ines Brunel (ib) accepted an invitation from Morgan Pryce (mpryce)" in record(teacher)


def test_the_owner_sees_and_disables_a_teacher_whom_another_invited(teacher, other_teacher):
    theirs = builders.make_course(other_teacher)
    link = link_on(visit(other_teacher, url("invite-teacher", theirs)).press("Make a link"))
    assert "An unused link from Tunde Okafor" in visit(teacher, url("owner")).text_of("#teachers")
    session = visit(None, link).press("Make my account", NEWCOMER)
    page = url("owner-account", User.objects.get(username="ib"))
    assert page in visit(teacher, url("owner")).html

    disabled = visit(teacher, page).press("Disable")
    assert session.follow(url("course", theirs)).url.startswith(url("login"))
    assert "disabled. Ask Morgan Pryce" in sign_in("ib").text
    assert "disabled" not in sign_in("ib", "a guess").text
    assert "disabled already" in client_of(teacher).post(page, {"disable": ""}, follow=True).text
    with pytest.raises(CommandError, match="disabled"):
        call_command("reset_password", "ib")

    disabled.press("Enable")
    assert sign_in("ib").follow(url("course", theirs)).status == 200


def test_the_owner_withdraws_a_link(teacher):
    page = visit(teacher, url("owner")).press("Invite a teacher")
    link = link_on(page)
    assert link not in visit(teacher, url("owner")).html
    page.press("Withdraw it")
    assert visit(None, link).status == 404


def test_the_owner_decides_whether_teachers_invite(teacher, course, co_teacher):
    left_open = visit(co_teacher, url("invite-teacher", course))
    theirs = link_on(left_open.press("Make a link"))
    owners = link_on(visit(teacher, url("invite-teacher", course)).press("Make a link"))

    page = visit(teacher, url("owner")).press("Allow only me, and end their unused links")
    assert (visit(None, theirs).status, visit(None, owners).status) == (404, 200)
    assert (
        "only the owner invites teachers. Ask Morgan Pryce" in left_open.press("Make a link").text
    )
    assert Invitation.objects.count() == 1
    assert url("invite-teacher", course) not in visit(co_teacher, url("course", course)).html

    page.press("Let teachers invite co-teachers")
    assert visit(None, link_on(left_open.press("Make a link"))).status == 200


def test_the_owner_resets_a_teacher_or_any_student(teacher, other_teacher, other_student):
    for user in (other_teacher, other_student):
        session = sign_in(user.username)
        page = visit(teacher, url("owner-account", user)).press("Reset their password")
        assert session.follow(url("account")).url.startswith(url("login"))
        assert sign_in(*cards_on(page).popitem()).url == url("password")
        assert f"reset the password of {user} ({user.username})" in record(teacher)


@pytest.mark.parametrize(
    ("route", "button"), [("owner-account", "Reset their password"), ("reset-password", "Reset it")]
)
def test_reloading_a_new_card_does_not_replace_it(teacher, author, route, button):
    page = visit(
        teacher, url(route, author if route == "owner-account" else author.enrolments.get())
    )
    card = cards_on(page.press(button)).popitem()
    assert "not reset again" in page.press(button).text
    assert sign_in(*card).url == url("password")


def test_another_teacher_is_sent_to_the_owner(course, co_teacher, author):
    builders.make_course(builders.make_user("third", is_teacher=True)).enrolments.create(
        student=author
    )
    page = visit(co_teacher, url("reset-password", course.enrolments.get()))
    assert (page.status, "owner, Morgan Pryce" in page.text) == (403, True)


@pytest.mark.parametrize("typed", ["emond", "ZOE ém", "zemond", "0340112"])
def test_a_student_is_found_by_name_username_or_number(teacher, other_teacher, author, typed):
    course = builders.make_course(other_teacher)
    student = builders.make_listed(course, "zemond", "Zoé Émond", student_number="0340112").student
    page = visit(teacher, f"{url('owner')}?student={typed}")
    assert url("owner-account", student) in page.html
    assert url("owner-account", author) not in page.html


def test_a_course_is_reassigned_with_its_marks(teacher, other_teacher, course, worksheet):
    mark = builders.make_released(worksheet, teacher)
    page = visit(teacher, url("owner-course", course))
    assert "at least one teacher" in page.press("Save", {"teachers": []}).text
    visit(teacher, url("invite-teacher", course)).press("Make a link")
    assert page.press("Save", {"teachers": [other_teacher.pk]}).url == url("owner")
    assert not Invitation.objects.exists()
    assert visit(teacher, url("course", course)).status == 404
    assert "Sound reasoning" in visit(other_teacher, url("desk", mark.version)).text


def test_a_page_left_open_does_not_remove_a_teacher_who_joined_since(
    teacher, other_teacher, course
):
    page = visit(teacher, url("owner-course", course))
    course.teachers.add(other_teacher)
    assert "While this page was open" in page.press("Save").text
    assert course.teachers.count() == 2


def test_the_site_is_handed_over_with_the_owners_password(teacher, other_teacher):
    page = visit(teacher, url("owner-account", other_teacher))
    assert "not your password" in page.press("Hand over the site", {"password": "guess"}).text
    assert User.objects.get(is_owner=True) == teacher
    page.follow(url("owner")).press("Invite a teacher")

    assert "now owns" in page.press("Hand over the site", {"password": PASSWORD}).text
    assert User.objects.get(is_owner=True) == other_teacher
    assert page.follow(url("owner")).status == 404
    assert "handed the site to Tunde Okafor" in record(other_teacher)
    assert not Invitation.objects.exists()


@pytest.mark.parametrize("heir", ["student", "disabled", "on a card", "the owner"])
def test_the_site_never_loses_its_owner(teacher, other_teacher, author, heir):
    person = {"student": author, "the owner": teacher}.get(heir, other_teacher)
    builders.change(other_teacher, is_active=heir != "disabled")
    if heir == "on a card":
        issue_cards([other_teacher], teacher)
    client = client_of(teacher)
    client.post(url("owner-account", person), {"hand-over": "", "password": PASSWORD})
    client.post(url("owner-account", teacher), {"disable": "", "reset": ""})
    assert User.objects.get(is_owner=True) == teacher
    assert "My courses" in sign_in(teacher.username).text


def test_the_record_names_a_student_until_they_are_deleted(teacher, course, co_teacher, author):
    enrolment = author.enrolments.get()
    visit(co_teacher, url("remove-student", enrolment)).press("Remove")
    call_command("reset_password", author.username, stdout=io.StringIO())
    assert (
        "Tunde Okafor (tokafor) removed Odalys Quillfeather (oquill7) from “Design 12”"
        in record(teacher)
    )
    assert "A command reset the password of Odalys" in record(teacher)

    visit(teacher, url("delete-student", enrolment)).press("Delete", {"confirm": author.username})
    visit(teacher, url("delete-course", course)).press("Delete it", {"confirm": course.code})
    assert "removed a deleted student from “Design 12”" in record(teacher)
    assert "Quillfeather" not in str(builders.everything_stored())


def test_every_kind_of_act_can_be_read_a_page_at_a_time(teacher):
    Act.objects.bulk_create(Act(actor=teacher, kind=kind) for kind in Act.Kind)
    pages = [visit(teacher, f"{url('owner')}?page={n}").text_of(".record") for n in (1, 2, 3)]
    assert sum(page.count("(mpryce)") for page in pages) == len(Act.Kind)
    assert max(map(len, Act.Kind.values)) <= Act._meta.get_field("kind").max_length
