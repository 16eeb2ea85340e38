"""A picture's address holds all that it shows, so it needs no lookup and can be cached for good."""

from typing import NamedTuple

from django.core import signing
from django.urls import reverse

from calculations.render.figures import picture_of
from calculations.worked.sheet import Figure
from calculations.worked.units import UnitSystem


class PictureLink(NamedTuple):
    url: str
    title: str
    description: str
    pixels: tuple[int, int]


def link_to(figure: Figure, units: UnitSystem) -> PictureLink:
    token = _signer().sign_object([figure.kind, figure.data, units], compress=True)
    picture = picture_of(figure, units)
    url = reverse("picture", args=[token])
    return PictureLink(url, picture.title, picture.describe(), picture.pixels)


def read_token(token: str) -> tuple[Figure, UnitSystem]:
    """Raises BadSignature unless this site made the token, so that only checked data is drawn."""
    kind, data, units = _signer().unsign_object(token)
    return Figure(kind, data), UnitSystem(units)


def _signer() -> signing.Signer:
    return signing.Signer(salt="picture")
