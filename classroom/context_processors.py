from django.conf import settings
from django.http import HttpRequest

from classroom.accounts.models import SignInProvider, User
from classroom.lms.models import Platform
from classroom.views.calculator_access import is_calculator_open


def site(request: HttpRequest) -> dict[str, object]:
    """Functions, called only if a page asks: a refused request may have no user or sound host."""
    return {
        "is_demo": settings.DEMO,
        "owner": User.objects.owner,
        "has_lms": settings.HAS_LMS,
        "lms_names": lambda: list(dict.fromkeys(map(str, Platform.objects.connected()))),
        "school_providers": SignInProvider.objects.offered,
        "has_calculator": lambda: is_calculator_open(request),
        # Such an address means nothing on another computer.
        "is_local": lambda: request.get_host().startswith(("localhost", "127.", "[::1]")),
    }
