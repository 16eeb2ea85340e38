"""An LMS's public keys. They are kept in the database, where every worker finds them."""

from contextlib import suppress
from datetime import datetime, timedelta
from typing import Any

import requests
from django.utils import timezone
from joserfc.errors import JoseError
from joserfc.jwk import RSAKey

from classroom.accounts.arrivals import claimed_id
from classroom.lms.models import Platform
from classroom.outbound.calls import CallError, guarded, json_of
from classroom.site.locks import locks

FRESH = timedelta(hours=1)
GOOD_IN_AN_OUTAGE = timedelta(days=1)
BETWEEN_FETCHES = timedelta(minutes=1)  # Anyone can post a token with a made-up key id.
MAX_KEYS = 20


def key_of(platform: Platform, kid: object) -> RSAKey | None:
    """Raises CallError if its keys are needed and cannot be had."""
    if key := _known(platform, kid, FRESH):
        return key
    # A class arrives together, and the rest wait for the first one's fetch.
    with locks.hold(f"keys of {platform.pk}"):
        platform.refresh_from_db(fields=["keys", "keys_fetched_at", "keys_asked_at"])
        failure = CallError("Its keys could not be fetched a moment ago.")
        if not _is_within(platform.keys_asked_at, BETWEEN_FETCHES):
            try:
                fetch_keys(platform)
            except CallError as error:
                failure = error
    key = _known(platform, kid, GOOD_IN_AN_OUTAGE)
    if not key and platform.keys_fetched_at != platform.keys_asked_at:
        raise failure
    return key


def fetch_keys(platform: Platform) -> None:
    try:
        session = guarded(requests.Session(), platform.origins, is_private=platform.is_private)
        listed = json_of(session.get(platform.key_set_url)).get("keys")
        keys = list(filter(None, map(_usable, listed[:MAX_KEYS] if type(listed) is list else ())))
        if not keys:
            raise CallError("Its key set has no RSA key for signing.")
    except CallError:
        _store(platform, keys_asked_at=timezone.now())
        raise
    now = timezone.now()
    _store(platform, keys=keys, keys_fetched_at=now, keys_asked_at=now)


def _store(platform: Platform, **values: Any) -> None:
    vars(platform).update(values)
    # Not if the owner has pointed it elsewhere meanwhile.
    Platform.objects.filter(pk=platform.pk, key_set_url=platform.key_set_url).update(**values)


def _usable(jwk: object) -> dict[str, Any] | None:
    """Brightspace's keys have come with no `alg`."""
    if not isinstance(jwk, dict) or jwk.get("kty") != "RSA":
        return None
    if (jwk.get("use", "sig"), jwk.get("alg", "RS256")) == ("sig", "RS256"):
        key: dict[str, Any] = {name: claimed_id(jwk.get(name), 2000) for name in ("kty", "n", "e")}
        with suppress(JoseError, ValueError):
            RSAKey.import_key(key)
            return key | {"kid": claimed_id(jwk.get("kid"))}
    return None


def _known(platform: Platform, kid: object, age: timedelta) -> RSAKey | None:
    keys = platform.keys if _is_within(platform.keys_fetched_at, age) else []
    named = [each for each in keys if each["kid"] == kid or (kid is None and len(keys) == 1)]
    return RSAKey.import_key(named[0]) if named else None


def _is_within(moment: datetime | None, age: timedelta) -> bool:
    return moment is not None and moment > timezone.now() - age
