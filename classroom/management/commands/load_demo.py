from typing import Any

from django.conf import settings
from django.core.management import BaseCommand

from classroom.demo import load_demo
from classroom.management.base import open_site


class Command(BaseCommand):
    help = "Make the demo course without serving it."

    def handle(self, *args: Any, **options: Any) -> None:
        open_site(may_create=True)
        load_demo()
        self.stdout.write(f"The demo course is in {settings.DATA_DIR}")
