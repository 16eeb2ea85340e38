"""The site's own key, with which it signs what it sends to an LMS."""

import time
from datetime import timedelta
from functools import lru_cache
from typing import Any

from django.db import transaction
from django.utils import timezone
from joserfc import jwt
from joserfc.jwk import RSAKey

from classroom.accounts.models import Act, User
from classroom.accounts.record import record_act
from classroom.lms.models import SigningKey
from classroom.outbound.sealing import seal, unseal
from classroom.site.locks import locks

STILL_PUBLISHED = timedelta(days=1)  # For what a retired key has just signed.
_BACKDATING, _LIFETIME = 30, 240  # Seconds. Moodle refuses a time that is ahead of its own.


def sign(claims: dict[str, Any]) -> str:
    key, now = _private_key(), int(time.time())
    times = {"iat": now - _BACKDATING, "exp": now + _LIFETIME}
    return jwt.encode({"alg": "RS256", "kid": key.thumbprint()}, claims | times, key)


def key_set() -> dict[str, Any]:
    _private_key()
    published = SigningKey.objects.exclude(retired_at__lt=timezone.now() - STILL_PUBLISHED)
    return {"keys": [each.public for each in published]}


def public_pem() -> str:
    """For an LMS that cannot fetch the key set."""
    return _private_key().as_pem(private=False).decode()


def replace_key(owner: User) -> None:
    _add_key()
    record_act(owner, Act.Kind.REPLACED_KEY)


def _private_key() -> RSAKey:
    """One is made when it is first needed, and again if the secret key has changed."""
    if key := _stored_key():
        return key
    with locks.hold("signing key"):
        return _stored_key() or _add_key()


def _stored_key() -> RSAKey | None:
    stored = SigningKey.objects.filter(retired_at=None).first()
    pem = unseal(stored.sealed) if stored else None
    return _from_pem(pem) if pem else None


@lru_cache(maxsize=1)
def _from_pem(pem: str) -> RSAKey:
    """Checking a private key takes far longer than signing with it."""
    return RSAKey.import_key(pem)


def _add_key() -> RSAKey:
    key, now = RSAKey.generate_key(2048), timezone.now()
    public = key.as_dict(private=False, kid=key.thumbprint(), alg="RS256", use="sig")
    with transaction.atomic():
        SigningKey.objects.filter(retired_at__lt=now - STILL_PUBLISHED).delete()
        SigningKey.objects.filter(retired_at=None).update(retired_at=now, sealed="")
        SigningKey.objects.create(public=public, sealed=seal(key.as_pem(private=True).decode()))
    return key
