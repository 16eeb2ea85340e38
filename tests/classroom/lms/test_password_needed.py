"""An LMS's "log in as" cannot be seen, so some things take the password. One is unlinking."""

import pytest

from classroom.accounts.identities import unlink
from classroom.accounts.passwords import reset_password
from classroom.models import Act, Identity, Invitation, SiteSettings, User
from classroom.site.refusal import RefusalError
from tests.classroom import builders
from tests.classroom.builders import PASSWORD, everything_stored, url
from tests.classroom.lms.arriving import ASKED, browser_of, card_for, heading, link_as
from tests.classroom.lms.steps import launch, learner, signed_in_as
from tests.classroom.pages import Page, cards_on, client_of, sign_in, visit

NEW_PASSWORD = dict.fromkeys(("new_password1", "new_password2"), "pontcysyllte-1805")


@pytest.fixture
def odalys(lms, lms_course, link, author):
    return learner(lms, lms_course, "Odalys Quillfeather", author)


def post_from(page, address, posted):
    token = {"csrfmiddlewaretoken": page.fields["csrfmiddlewaretoken"]}
    return page.response.client.post(address, posted | token)


def test_a_launch_opens_none_of_the_owners_pages(
    lms, instructor, activity, platform, course, author, odalys, other_teacher
):
    page = launch(lms, instructor, activity).follow(url("password"))
    colleagues = platform.identities.create(user=other_teacher, subject="99")
    addresses = [url(name) for name in ("owner", "backup", "edit-privacy", "connections")]
    addresses += [url("owner-account", author), url("owner-course", course), url("add-lms")]
    addresses += [url("lms", platform), url("provider", "google"), url("unlink", colleagues)]
    before, posted = (
        everything_stored(),
        dict.fromkeys(("invite", "reset", "link", "disconnect"), ""),
    )
    for address in addresses:
        for response in (page.response.client.get(address), post_from(page, address, posted)):
            assert response.url == f"{url('login')}?next={address}"
    assert everything_stored() == before


def test_the_password_then_opens_the_page_that_was_wanted(lms, instructor, activity, teacher):
    page = launch(lms, instructor, activity).follow(url("connections"))
    assert "need your Telford password" in page.text
    wrong = page.press("Sign in", {"username": teacher.username, "password": "a-guess"})
    assert wrong.follow(url("connections")).url.startswith(url("login"))
    page = page.press("Sign in", {"username": teacher.username, "password": PASSWORD})
    assert page.url == url("connections")


def test_a_second_launch_is_no_substitute_for_the_password(lms, instructor, activity):
    browser = launch(lms, instructor, activity).response.client
    assert launch(lms, instructor, activity, browser).follow(url("owner")).url != url("owner")


def test_an_owner_who_gave_the_password_keeps_their_pages(lms, instructor, activity, teacher):
    page = launch(lms, instructor, activity, browser_of(teacher))
    assert page.follow(url("owner")).url == url("owner")


@pytest.mark.parametrize("has_card", [False, True])
def test_changing_a_password_takes_the_old_one(lms, odalys, activity, author, has_card):
    launch(lms, odalys, activity)
    old = card_for(author) if has_card else PASSWORD
    page = launch(lms, odalys, activity).follow(url("password"))
    page.press("Change it", NEW_PASSWORD)
    assert User.objects.get(pk=author.pk).check_password(old)
    page.press("Change it", NEW_PASSWORD | {"old_password": old})
    assert sign_in(author.username, NEW_PASSWORD["new_password1"]).url == url("home")


def test_a_launch_cannot_give_an_account_its_first_password(lms, lms_course, activity):
    page = launch(lms, learner(lms, lms_course, "Amara Okafor"), activity)
    assert post_from(page, url("password"), NEW_PASSWORD).url == url("account")
    assert not User.objects.get(pk=signed_in_as(page)).has_usable_password()


def test_unlinking_takes_the_password_and_signs_out_elsewhere(lms, odalys, activity, author):
    elsewhere, here = (launch(lms, odalys, activity) for _ in range(2))
    page = here.follow(url("unlink", author.identities.get()))
    assert "not your password" in page.press("Unlink it", {"password": "a-guess"}).text
    assert author.identities.exists()
    assert page.press("Unlink it", {"password": PASSWORD}).url == url("account")
    assert elsewhere.follow(url("account")).url.startswith(url("login"))
    assert heading(launch(lms, odalys, activity)) == ASKED


def test_nobody_unlinks_the_last_way_in(lms, lms_course, activity, teacher):
    amara = learner(lms, lms_course, "Amara Okafor")
    page = launch(lms, amara, activity)
    identity = Identity.objects.get(subject=amara.sub)
    assert post_from(page, url("unlink", identity), {"password": ""}).url == url("account")
    with pytest.raises(RefusalError, match="the only way into"):
        unlink(identity, teacher)
    assert identity.user.identities.exists()


def test_a_teacher_who_unlinks_the_last_way_in_gets_a_card_to_give(
    lms, lms_course, activity, teacher
):
    amara = learner(lms, lms_course, "Amara Okafor")
    wrong = launch(lms, amara, activity)
    page = visit(teacher, url("unlink", Identity.objects.get(subject=amara.sub)))
    assert "you get a one-time password" in page.text
    ((username, card),) = cards_on(page.press("Unlink it")).items()
    assert wrong.follow(url("account")).url.startswith(url("login"))
    assert heading(launch(lms, amara, activity)) == ASKED
    assert sign_in(username, card).url == url("password")


def test_a_teacher_unlinks_a_student_who_is_then_signed_out(
    lms, odalys, activity, author, co_teacher
):
    page = launch(lms, odalys, activity)
    visit(co_teacher, url("unlink", author.identities.get())).press("Unlink it")
    assert page.follow(page.url).url.startswith(url("login"))
    assert Act.objects.filter(kind=Act.Kind.UNLINKED, actor=co_teacher, subject=author).exists()


def test_only_the_owner_unlinks_a_teacher_or_a_student_who_is_shared(
    odalys, author, teacher, co_teacher, platform
):
    builders.make_course(teacher).enrolments.create(student=author)
    for identity in (author.identities.get(), teacher.identities.get()):
        assert client_of(co_teacher).post(url("unlink", identity)).status_code == 404
    colleagues = platform.identities.create(user=co_teacher, subject="99")
    for identity in (author.identities.get(), colleagues):
        assert Page(client_of(teacher).post(url("unlink", identity), follow=True)).status == 200
    assert Identity.objects.get().user == teacher


def test_a_launch_has_none_of_the_owners_powers_on_a_teachers_pages(
    lms, instructor, activity, course, teacher, other_student
):
    SiteSettings.change(teachers_may_invite=False)
    shared = course.enrolments.create(student=other_student)
    page = launch(lms, instructor, activity).follow(url("password"))
    post_from(page, url("invite-teacher", course), {})
    assert not Invitation.objects.exists()
    assert page.follow(url("reset-password", shared)).status == 403
    assert visit(teacher, url("reset-password", shared)).status == 200


def test_someone_with_an_unused_card_is_not_held_at_the_home_page(lms, odalys, activity, author):
    launch(lms, odalys, activity)
    card_for(author)
    assert launch(lms, odalys, activity).follow(url("home")).url == url("home")


def test_a_reset_shuts_out_whoever_linked_with_the_old_password(
    lms, lms_course, activity, teacher, author
):
    intruder = learner(lms, lms_course, "Some Classmate")
    assert signed_in_as(link_as(launch(lms, intruder, activity), author)) == author.pk
    page = visit(teacher, url("reset-password", author.enrolments.get()))
    assert "is undone, since a password made it" in page.text
    page.press("Reset it")
    assert heading(launch(lms, intruder, activity)) == ASKED


def test_a_reset_keeps_a_link_that_no_password_made(lms, odalys, activity, teacher, author):
    reset_password(author, teacher)
    assert signed_in_as(launch(lms, odalys, activity)) == author.pk
