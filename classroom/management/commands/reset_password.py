from typing import Any

from django.core.management import BaseCommand, CommandError, CommandParser

from classroom.accounts.models import User
from classroom.accounts.passwords import reset_password
from classroom.management.base import open_site
from classroom.site.refusal import RefusalError


class Command(BaseCommand):
    help = "Give any account a one-time password, and end its sessions and its lockout."

    def add_arguments(self, parser: CommandParser) -> None:
        parser.add_argument("username")

    def handle(self, *args: Any, **options: Any) -> None:
        open_site()
        try:
            user = User.objects.get_by_natural_key(options["username"].strip())
        except User.DoesNotExist:
            teachers = User.objects.filter(is_teacher=True).order_by("username")
            known = ", ".join(teacher.username for teacher in teachers) or "none yet"
            raise CommandError(
                f"No account is called {options['username']}. Teachers’ usernames: {known}."
            ) from None
        try:
            password = reset_password(user, None)
        except RefusalError as refusal:
            raise CommandError(refusal) from refusal
        self.stdout.write(f"One-time password for {user.name_and_username}: {password}")
