"""The demo's two courses. Every name and every piece of work in them is made up."""

from django.core.management import CommandError
from django.db import transaction

from classroom.accounts.models import User
from classroom.courses.models import DEMO_CODE, Course
from classroom.demo.acts import DEMO_PASSWORD, make_account
from classroom.demo.bridge import load_bridge_course
from classroom.demo.handout import load_handout_course

__all__ = ["DEMO_PASSWORD", "load_demo"]


@transaction.atomic
def load_demo() -> None:
    """Does nothing if the demo is there already. No real course can have its code."""
    if Course.objects.filter(code=DEMO_CODE).exists():
        return
    if User.objects.exists():
        raise CommandError("This data folder has real accounts, so the demo is not loaded into it.")
    teacher = make_account(
        "teacher", first_name="Morgan", last_name="Pryce", is_teacher=True, is_owner=True
    )
    load_handout_course(teacher)
    load_bridge_course(teacher)
