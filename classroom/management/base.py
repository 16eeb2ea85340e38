"""What the commands share."""

from django.conf import settings
from django.core.management import CommandError
from django.urls import reverse

from classroom.accounts.invitations import invite_first_teacher
from classroom.backups.automatic import back_up_before_migrating
from classroom.courses.models import Course
from classroom.demo import DEMO_PASSWORD
from classroom.site.logs import logger
from classroom.site.startup import prepare_database


def open_site() -> None:
    """Whichever command is the first to run after an upgrade backs up before it migrates."""
    if backup := back_up_before_migrating():
        logger.info("Upgrading the database, after a backup to %s", backup.name)
    prepare_database()


def course_with(code: str) -> Course:
    if course := Course.objects.with_code(code).first():
        return course
    raise CommandError(f"No course has the code {code}.")


def how_to_sign_in(address: str) -> list[str]:
    if settings.DEMO:
        return [f"Sign in as teacher, or student1 to student8. Password: {DEMO_PASSWORD}"]
    if token := invite_first_teacher():
        link = (settings.SITE_URL or address) + reverse("invitation", args=[token])
        return ["Open this link to make the first teacher. It works once:", f"  {link}"]
    return []
