import pytest
from django.db import connection

from classroom.backups.daily import DailyBackups, daily_backups
from classroom.privacy.models import PrivacyNotice
from tests.classroom.builders import url
from tests.classroom.pages import visit
from tests.servers import needs_sqlite

EXPIRED = "daily-20200101-090000-000000.telford"


@pytest.fixture
def expired(data_folder):
    (data_folder / "backups").mkdir()
    (data_folder / "backups" / EXPIRED).touch()
    return data_folder / "backups" / EXPIRED


def test_an_empty_site_replaces_no_backup(expired):
    DailyBackups().keep()
    assert list(expired.parent.iterdir()) == [expired]


def test_expired_backups_go_on_either_database(teacher, expired):
    DailyBackups().keep()
    assert not expired.exists()


@needs_sqlite
def test_the_last_backup_outlives_a_site_that_cannot_be_backed_up(teacher, expired):
    expired.with_name(EXPIRED.replace("2020", "2019")).touch()
    with connection.cursor() as cursor:
        cursor.execute("UPDATE classroom_user SET last_name = 'Pryce' || CAST(x'ff' AS TEXT)")
    backups = DailyBackups()
    backups.keep()
    assert list(expired.parent.iterdir()) == [expired]
    assert "failing" in backups.failure
    assert "Pryce" not in backups.failure


@needs_sqlite
def test_the_owner_is_told_of_a_failing_backup_until_one_is_made(teacher, data_folder):
    assert "failing" not in visit(teacher, url("owner")).text
    (data_folder / "backups").touch()
    daily_backups.keep()
    assert "The daily backups are failing." in visit(teacher, url("owner")).text
    (data_folder / "backups").unlink()
    DailyBackups().keep()  # As another process might.
    page = visit(teacher, url("owner"))
    assert "failing" not in page.text
    assert "The site last made its own" in page.text_of("#backups")
    daily_backups.__init__()


@needs_sqlite
def test_the_privacy_page_tells_of_them_however_it_is_reworded():
    assert "seven days at most" in visit(None, url("privacy")).text
    PrivacyNotice.objects.create(text="Ask the office.")
    assert "seven days at most" in visit(None, url("privacy")).text
