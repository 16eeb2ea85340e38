"""OpenID Connect's code flow, by Authlib. No token is kept."""

import time
from collections.abc import Iterator
from contextlib import contextmanager
from functools import lru_cache
from typing import Any

from authlib.common.errors import AuthlibBaseError
from authlib.integrations.django_client import DjangoIntegration, DjangoOAuth2App
from authlib.integrations.requests_client import OAuth2Session
from django.http import HttpRequest, HttpResponse
from joserfc.errors import JoseError

from classroom.accounts.arrivals import Arrival, claimed_text
from classroom.accounts.models import SignInProvider
from classroom.outbound.calls import USER_AGENT, CallError, guarded
from classroom.outbound.sealing import unseal
from classroom.site.origins import address_of
from classroom.site.refusal import RefusalError
from classroom.sso.claims import arrival_from, issuer_of, issuers_accepted

_SECONDS_KEPT = 3600  # A provider's addresses and keys.
_UNREADABLE = (OSError, ValueError, LookupError, TypeError, AttributeError, RuntimeError)
_AGAIN = "That sign-in was used before, left too long, or begun in another browser. Try again."
_BAD_SECRET = (
    "{} refused this site’s client id or secret. The secret may have expired: "
    "the site’s owner must enter a new one."
)
_NOT_ALLOWED = "Your school has not allowed Telford yet. Its {} administrator can."
_ERRORS = {
    "mismatching_state": _AGAIN,
    "invalid_grant": _AGAIN,
    "access_denied": "The sign-in was cancelled, or your school’s {} does not allow it.",
    "invalid_client": _BAD_SECRET,
    "unauthorized_client": _BAD_SECRET,
    "access_not_configured": _NOT_ALLOWED,
    "admin_policy_enforced": _NOT_ALLOWED,
    "consent_required": _NOT_ALLOWED,
}


def callback_address(kind: str) -> str:
    return address_of("school-callback", kind)


def to_provider(request: HttpRequest, provider: SignInProvider) -> HttpResponse:
    # School computers are shared, so the provider must ask whose account to use.
    asked = {"prompt": "select_account"}
    if provider.domains:  # Only a hint for Google's chooser.
        asked["hd"] = provider.domains[0] if len(provider.domains) == 1 else "*"
    with _in_plain_words(provider):
        return _app(provider).authorize_redirect(request, callback_address(provider.kind), **asked)


def from_provider(request: HttpRequest, provider: SignInProvider) -> Arrival:
    # These replace Authlib's own checks of the same claims.
    wanted = {
        "iss": {"essential": True, "values": issuers_accepted(provider)},
        "aud": {"essential": True, "value": provider.client_id},
    }
    with _in_plain_words(provider):
        token = _app(provider).authorize_access_token(request, claims_options=wanted)
    if "id_token" not in token:  # Only then has Authlib checked what is under `userinfo`.
        raise RefusalError(f"{provider} did not say who you are. Try again.")
    return arrival_from(provider, token["userinfo"])


def try_out(provider: SignInProvider) -> None:
    """Only a real sign-in can try the client id and secret."""
    with _in_plain_words(provider):
        _app(provider).fetch_jwk_set(force=True)


@contextmanager
def _in_plain_words(provider: SignInProvider) -> Iterator[None]:
    try:
        yield
    except CallError as error:
        raise RefusalError(f"{provider} is not answering as it should. {error}") from error
    except (AuthlibBaseError, JoseError, *_UNREADABLE) as error:
        # Later releases of Authlib wrap what they meet in reading a token.
        cause = (error.__cause__ or error) if isinstance(error, AuthlibBaseError) else error
        if isinstance(cause, AuthlibBaseError):
            words = _ERRORS.get(claimed_text(cause.error, 40), "{} refused the sign-in. Try again.")
        else:
            _kept_app.cache_clear()  # Or a faulty set of keys would be kept for the hour.
            fault = "is not for this site" if isinstance(cause, JoseError) else "could not be read"
            words = f"The answer from {{}} {fault}. Try again."
        raise RefusalError(words.format(provider)) from error


def _app(provider: SignInProvider) -> DjangoOAuth2App:
    if (secret := unseal(provider.sealed_secret)) is None:
        raise RefusalError(f"The site’s owner must enter its {provider} secret again.")
    hour = int(time.monotonic() // _SECONDS_KEPT)
    return _kept_app(provider.kind, issuer_of(provider), provider.client_id, secret, hour)


@lru_cache(maxsize=4)
def _kept_app(kind: str, issuer: str, client_id: str, secret: str, hour: int) -> DjangoOAuth2App:
    class Session(OAuth2Session):
        def __init__(self, **options: Any) -> None:
            super().__init__(**options)
            # Plain HTTP reaches only loopback, where a test has its provider.
            guarded(self, is_private=issuer.startswith("http:"))

    app = DjangoOAuth2App(
        DjangoIntegration(kind),
        kind,
        client_id=client_id,
        client_secret=secret,
        server_metadata_url=f"{issuer.rstrip('/')}/.well-known/openid-configuration",
        client_kwargs={"scope": "openid email profile", "code_challenge_method": "S256"},
        user_agent=USER_AGENT,
    )
    app.client_cls = Session  # type: ignore[assignment]
    return app
