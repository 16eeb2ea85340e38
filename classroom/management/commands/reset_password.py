from typing import Any

from django.core.management import BaseCommand, CommandError, CommandParser

from classroom.accounts.models import Act, User
from classroom.accounts.passwords import issue_cards
from classroom.accounts.record import record_act
from classroom.management.base import open_site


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
        if not user.is_active:
            raise CommandError(f"That account is disabled. {User.objects.owner()} can enable it.")
        cards = issue_cards([user])
        if not cards:
            raise CommandError("That password was changed a moment ago, so it is not reset.")
        record_act(None, Act.Kind.RESET, user)
        self.stdout.write(f"One-time password for {user} ({user.username}): {cards[user]}")
