import pytest
from django.core.management import CommandError, call_command
from django.db import connection

from classroom.backups.automatic import KEPT as COPIES_KEPT
from classroom.backups.automatic import back_up_before_migrating
from tests.classroom.backups.files import KEPT, run
from tests.classroom.builders import everything_stored

pytestmark = pytest.mark.slow

on_sqlite = pytest.mark.skipif(connection.vendor != "sqlite", reason="only SQLite is copied")
LATER = (
    'migrations.RenameField("course", "name", "title")',
    'migrations.RunSQL("UPDATE classroom_enrolment SET email = student_id, course_id = course_id")',
    'migrations.AddField("enrolment", "seat", models.IntegerField(default=7))',
)


def select(sql):
    with connection.cursor() as cursor:
        cursor.execute(sql)
        return cursor.fetchall()


def test_a_backup_restores_in_a_later_release(author, file, later_release):
    run("backup", file)
    with later_release(*LATER):
        call_command("migrate", verbosity=0)
        run("restore", file, "--overwrite")
        assert select("SELECT title FROM classroom_course") == [("Design 12",)]
        assert select("SELECT email, seat FROM classroom_enrolment") == [(str(author.pk), 7)]


def test_a_later_release_s_backup_is_refused(author, file, later_release):
    with later_release(*LATER):
        call_command("migrate", verbosity=0)
        run("backup", file)
    with pytest.raises(CommandError, match="later release"):
        run("restore", file, "--overwrite")
    with pytest.raises(CommandError, match="later release"):
        run("backup", file)


def test_a_migration_that_fails_undoes_the_restore(worksheet, later_release):
    before = everything_stored()
    with (
        later_release(LATER[0], 'migrations.RunSQL("SELECT * FROM nowhere")'),
        pytest.raises(CommandError, match="nothing was restored"),
    ):
        run("restore", KEPT, "--overwrite")
    assert everything_stored() == before


def test_nothing_is_copied_when_nothing_is_pending(teacher, data_folder):
    assert back_up_before_migrating() is None
    assert not list(data_folder.iterdir())


@on_sqlite
def test_the_copy_from_before_an_upgrade_takes_a_site_back(worksheet, later_release):
    before = everything_stored()
    with later_release(*LATER):
        copy = back_up_before_migrating()
        call_command("migrate", verbosity=0)
    run("restore", copy, "--overwrite")
    assert everything_stored() == before


@on_sqlite
def test_only_the_last_few_copies_are_kept(teacher, data_folder, later_release):
    with later_release(*LATER):
        copies = [back_up_before_migrating() for _ in range(COPIES_KEPT + 1)]
    assert sorted((data_folder / "backups").iterdir()) == copies[1:]
