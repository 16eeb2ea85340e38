"""Calls to an LMS's services, with an access token that is kept while it lasts."""

import time
from collections.abc import Iterator
from contextlib import suppress
from http import HTTPStatus
from typing import Any

import requests

from classroom.accounts.arrivals import claimed_id, claimed_text
from classroom.lms.models import Platform
from classroom.lti.signing import sign
from classroom.outbound.calls import CallError, guarded, json_of, require_callable
from classroom.site.tokens import new_token

MAX_PAGES = 500
MAX_SECONDS_PAGING = 30  # With one last call, still short of a proxy's usual minute.
_MAX_TOKEN_SECONDS, _SPARE_SECONDS = 3600, 30

_tokens: dict[tuple[object, ...], tuple[str, float]] = {}  # Each with when it runs out.


def call(
    platform: Platform, scope: str, method: str, url: str, headers: dict[str, str], **body: Any
) -> requests.Response:
    require_callable(url, platform.origins)

    def send(token: str) -> requests.Response:
        authorised = headers | {"Authorization": f"Bearer {token}"}
        return _session(platform).request(method, url, headers=authorised, **body)

    response = send(access_token(platform, scope))
    if response.status_code == HTTPStatus.UNAUTHORIZED:
        response = send(new_access_token(platform, scope))
    if response.status_code == HTTPStatus.UNAUTHORIZED:
        raise CallError(f"{platform} does not allow this. Its administrator can (error 401).")
    return response


def pages(platform: Platform, scope: str, url: str, media_type: str, kind: type) -> Iterator[Any]:
    """Each page's JSON. The next page's address is used exactly as it is given."""
    deadline, seen = time.monotonic() + MAX_SECONDS_PAGING, set[str]()
    while url:
        if url in seen or len(seen) == MAX_PAGES or time.monotonic() > deadline:
            raise CallError(f"The list from {platform} is too long, or too slow in coming.")
        seen.add(url)
        response = call(platform, scope, "GET", url, {"Accept": media_type})
        yield json_of(response, kind)
        url = response.links.get("next", {}).get("url", "")


def access_token(platform: Platform, scope: str) -> str:
    token, runs_out = _tokens.get(_key(platform, scope), ("", 0))
    return token if token and time.monotonic() < runs_out else new_access_token(platform, scope)


def new_access_token(platform: Platform, scope: str) -> str:
    """Hold no write lock, since the LMS fetches the site's key set before it answers."""
    assertion = {"iss": platform.client_id, "sub": platform.client_id, "jti": new_token()}
    form = {
        "grant_type": "client_credentials",
        "scope": scope,
        "client_assertion_type": "urn:ietf:params:oauth:client-assertion-type:jwt-bearer",
        "client_assertion": sign(assertion | {"aud": platform.token_audience}),
    }
    response = _session(platform).post(platform.token_url, form)
    if response.status_code in (HTTPStatus.BAD_REQUEST, HTTPStatus.UNAUTHORIZED):
        why = _oauth_error(response)
        raise CallError(f"{platform} would not let Telford in ({why}). Tell its administrator.")
    answer = json_of(response)
    token, seconds = claimed_id(answer.get("access_token"), 8000), answer.get("expires_in")
    if not (token and token.isascii()):
        raise CallError(f"{platform} gave no access token.")
    seconds = min(seconds, _MAX_TOKEN_SECONDS) if type(seconds) is int else _MAX_TOKEN_SECONDS
    _tokens[_key(platform, scope)] = token, time.monotonic() + seconds - _SPARE_SECONDS
    return token


def _oauth_error(response: requests.Response) -> str:
    with suppress(ValueError, RecursionError, AttributeError):
        if error := claimed_text(response.json().get("error"), 60):
            return error
    return f"error {response.status_code}"


def _key(platform: Platform, scope: str) -> tuple[object, ...]:
    return platform.created_at, platform.token_url, platform.client_id, scope


def _session(platform: Platform) -> requests.Session:
    return guarded(requests.Session(), platform.origins, is_private=platform.is_private)
