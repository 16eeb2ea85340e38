"""The new records on the privacy page, in a student's own data, in erasure and in backups."""

import gzip
import json

import pytest
from cryptography.hazmat.primitives.serialization import load_pem_private_key
from jwt.algorithms import RSAAlgorithm

from classroom.lti import signing
from classroom.models import Identity, Launch, Platform, SignInProvider
from classroom.outbound.sealing import seal, unseal
from tests.classroom import builders
from tests.classroom.backups.files import run, tables_in
from tests.classroom.builders import everything_stored, url
from tests.classroom.lms.conftest import site_key
from tests.classroom.lms.stand_in import Canvas
from tests.classroom.lms.steps import launch, signed_in_as
from tests.classroom.pages import client_of, visit

SECRET = "GOCSPX-thames-tunnel-1843"
OF_A_COURSE = {"CourseLink", "Activity", "AssignmentKey", "Delivery"}


@pytest.fixture
def system():
    """Its ids are long enough that finding one means something."""
    return Canvas


@pytest.fixture
def google(https):
    return SignInProvider.objects.create(
        kind="google", client_id="ours", sealed_secret=seal(SECRET), domains=["school.example"]
    )


@pytest.fixture
def amara(book):
    amara = book.sent(total="83.5")
    launch(book.lms, amara.person, book.activity)
    known_as = "amara@pupils.school.example"
    amara.user.identities.create(provider="google", subject="g-7731905", known_as=known_as)
    return amara


def own_data(user):
    return client_of(user).get(url("my-data")).getvalue().decode()


def tables_in_use():
    return {name for name, rows in everything_stored().items() if rows}


def test_the_privacy_page_says_nothing_of_what_is_not_set_up(https, teacher):
    assert "Signing in from elsewhere" not in visit(None, url("privacy")).text


def test_the_privacy_page_says_what_comes_and_what_leaves(platform, google):
    text = visit(None, url("privacy")).text
    assert "If you open this site from Canvas" in text
    assert "sends the mark and its main comment" in text
    assert "If you sign in with Google, that company learns" in text


def test_the_privacy_page_goes_on_saying_so_while_links_are_stored(platform, google, amara):
    builders.change(platform, is_connected=False)
    SignInProvider.objects.all().delete()
    text = visit(None, url("privacy")).text
    assert "If you open this site from Canvas" in text
    assert "If you sign in with Google" in text


def test_a_students_own_data_has_their_links_and_sendings_and_nobody_elses(book, amara):
    ben = book.sent("Ben Singh")
    text = own_data(amara.user)
    data = json.loads(text)
    assert [(each["source"], each["subject"]) for each in data["linked_sign_ins"]] == [
        ("Canvas", amara.person.sub),
        ("Google", "g-7731905"),
    ]
    (sent,) = data["courses"][0]["marks_sent"]
    assert (sent["to"], sent["outcome"]) == ("Canvas", "sent")
    assert (ben.person.sub in text, ben.person.sub in own_data(ben.user)) == (False, True)


def test_a_total_that_was_taken_back_leaves_their_own_data(book, amara):
    assert '"83.5"' in own_data(amara.user)
    book.take_back(amara)
    assert '"83.5"' not in own_data(amara.user)


def test_a_deleted_student_leaves_no_id_here_and_keeps_their_mark_there(book, amara, teacher):
    before = str(everything_stored())
    page = visit(teacher, url("delete-student", amara.worksheet.enrolment))
    page.press("Delete", {"confirm": amara.user.username})
    book.later()
    after = str(everything_stored())
    for trace in (amara.person.sub, "g-7731905", "amara@", "Okafor", "Decimal('83.5')"):
        assert (trace in before, trace in after) == (True, False), trace
    assert (book[amara].score, book.posts) == (83.5, [83.5])


def test_a_student_of_another_course_keeps_their_links_and_loses_this_ones_sendings(
    amara, teacher, other_teacher
):
    builders.make_course(other_teacher).enrolments.create(student=amara.user)
    page = visit(teacher, url("delete-student", amara.worksheet.enrolment))
    page.press("Delete", {"confirm": amara.user.username})
    assert (amara.user.identities.count(), "Delivery" in tables_in_use()) == (2, False)


def test_a_deleted_assignment_takes_its_activity_and_sends_no_more(book, amara, teacher):
    book.released("Ben Singh")
    page = visit(teacher, url("delete-assignment", book.assignment))
    page.press("Delete it", {"confirm": "delete"})
    book.later()
    assert OF_A_COURSE & tables_in_use() == {"CourseLink"}
    assert (book[amara].score, book.posts) == (83.5, [83.5])


def test_a_deleted_course_takes_its_link_and_its_students_ids(amara, course, teacher):
    assert tables_in_use() >= OF_A_COURSE
    visit(teacher, url("delete-course", course)).press("Delete it", {"confirm": course.code})
    assert not OF_A_COURSE & tables_in_use()
    assert Identity.objects.get().user == teacher


def test_a_deleted_connection_takes_its_ids_and_leaves_accounts_and_marks(amara, platform, teacher):
    page = visit(teacher, url("lms", platform)).press("Disconnect")
    page.press("Delete it", {"confirm": "delete"})
    assert not {"Platform", "Launch", "CourseLink", "Activity", "Delivery"} & tables_in_use()
    assert amara.person.sub not in str(everything_stored())
    assert amara.user.identities.get().provider == "google"
    amara.user.refresh_from_db()  # Disconnecting signed her out.
    assert "83.5" in visit(amara.user, url("receipt", amara.mark.version)).text


@pytest.mark.slow
@pytest.mark.django_db(transaction=True)
class TestBackups:
    @pytest.fixture
    def file(self, amara, book, google, settings, tmp_path):
        settings.DATA_DIR = tmp_path / "data"
        settings.DATA_DIR.mkdir()
        self.ben = book.released("Ben Singh", "70")
        run("backup", tmp_path / "site.telford")
        return tmp_path / "site.telford"

    def test_no_private_key_or_secret_can_be_read_in_one(self, file, settings):
        text, pem = gzip.decompress(file.read_bytes()).decode(), site_key()[1]
        key = RSAAlgorithm.to_jwk(load_pem_private_key(pem.encode(), None), as_dict=True)
        assert key["n"] in text
        for secret in (SECRET, "PRIVATE KEY", pem.splitlines()[9], key["d"], settings.SECRET_KEY):
            assert secret not in text
        assert Launch.objects.exists()
        assert "classroom_launch" not in tables_in(file)

    def test_links_come_back_and_a_waiting_mark_still_goes(self, file, book, amara):
        before = everything_stored() | {"Launch": []}
        Platform.objects.all().delete()
        run("restore", file, "--overwrite")
        assert everything_stored() == before
        assert unseal(SignInProvider.objects.get().sealed_secret) == SECRET
        book.later()
        assert book.posts == [83.5, 70]
        assert signed_in_as(launch(book.lms, amara.person, book.activity)) == amara.user.pk

    def test_on_a_server_with_another_secret_key_a_new_key_signs(self, file, book, lms, settings):
        settings.SECRET_KEY = "another-server"
        run("restore", file, "--overwrite")
        keys = signing.key_set()
        lms.tool_keys = lambda: keys
        lms.expire_tokens()
        book.later()
        assert (book[self.ben].score, len(keys["keys"])) == (70, 2)
        assert unseal(SignInProvider.objects.get().sealed_secret) is None
