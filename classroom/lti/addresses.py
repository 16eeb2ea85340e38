"""The site's own addresses, as an LMS is given them."""

from django.conf import settings
from django.urls import reverse


def address_of(route: str, *args: object) -> str:
    return f"{settings.SITE_URL}{reverse(route, args=args)}"
