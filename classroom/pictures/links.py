"""A picture's address holds all that it shows, so it needs no lookup and can be cached for good."""

from django.core import signing
from django.urls import reverse

from calculations.worked.sheet import Figure
from calculations.worked.units import UnitSystem


def address_of(figure: Figure, units: UnitSystem) -> str:
    token = _signer().sign_object([figure.kind, figure.data, units], compress=True)
    return reverse("picture", args=[token])


def read_token(token: str) -> tuple[Figure, UnitSystem]:
    """Raises BadSignature unless this site made the token, so that only checked data is drawn."""
    kind, data, units = _signer().unsign_object(token)
    return Figure(kind, data), UnitSystem(units)


def _signer() -> signing.Signer:
    return signing.Signer(salt="picture")
