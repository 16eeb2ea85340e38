from typing import Any

from django.core.management import BaseCommand, CommandError, CommandParser

from classroom.accounts.models import User
from classroom.accounts.passwords import issue_cards
from classroom.management.base import open_site
from classroom.site.logs import log_act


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
        cards = issue_cards([user])
        if not cards:
            raise CommandError("That password was changed a moment ago, so it is not reset.")
        whose = f"teacher {user.username}" if user.is_teacher else "a student"
        log_act(None, f"reset the password of {whose}")
        self.stdout.write(f"One-time password for {user} ({user.username}): {cards[user]}")
