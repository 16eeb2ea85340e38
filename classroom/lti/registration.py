"""Connecting an LMS: by a one-time address that it follows itself, or by the owner's form."""

from collections.abc import Callable
from datetime import timedelta
from typing import Any, NamedTuple
from urllib.parse import urlsplit

import requests
from django.conf import settings
from django.db import IntegrityError, transaction
from django.db.models import QuerySet
from django.utils import timezone

from classroom.accounts.arrivals import Claims, claimed_id, claimed_text
from classroom.accounts.identities import sign_out_holders
from classroom.accounts.models import Act, User
from classroom.accounts.record import record_act
from classroom.lms import names
from classroom.lms.models import MAX_ID_LENGTH, Activity, Platform, RegistrationLink
from classroom.lti.messages import part, web_address
from classroom.lti.platform_keys import fetch_keys
from classroom.lti.services import new_access_token
from classroom.outbound.calls import CallError, guarded, json_of, require_callable
from classroom.site.origins import address_of, is_secure, origin_of
from classroom.site.refusal import RefusalError
from classroom.site.tokens import hash_of, new_token

LIFETIME = timedelta(days=7)
_BRIGHTSPACE_AUDIENCE = "https://api.brightspace.com/auth/token"
_SPENT = "This address has been used, withdrawn or left too long. Ask the site’s owner for another."


class Finding(NamedTuple):
    what: str
    trouble: str


def make_link(owner: User, *, is_private: bool) -> str:
    """Any earlier one stops working."""
    token = new_token()
    with transaction.atomic():
        RegistrationLink.objects.all().delete()
        RegistrationLink.objects.create(
            token_hash=hash_of(token),
            made_by=owner,
            is_private=is_private,
            expires_at=timezone.now() + LIFETIME,
        )
    return address_of("lti-register", token)


def open_links() -> QuerySet[RegistrationLink]:
    return RegistrationLink.objects.filter(expires_at__gt=timezone.now(), made_by__is_owner=True)


def open_link(token: str) -> RegistrationLink:
    if not (link := open_links().filter(token_hash=hash_of(token)).first()):
        raise RefusalError(_SPENT)
    return link


def register(link: RegistrationLink, configuration_url: str, bearer: str) -> Platform:
    """The link is used up only if this works."""
    require_callable(configuration_url)
    session = guarded(requests.Session(), is_private=link.is_private)
    session.headers["Accept"] = "application/json"
    if bearer := claimed_id(bearer, 8000).encode("ascii", "ignore").decode().strip():
        session.headers["Authorization"] = f"Bearer {bearer}"
    configuration = json_of(session.get(configuration_url))
    platform = _platform_in(configuration)
    endpoint = _address_in(configuration, "registration_endpoint")
    platform.addresses = list(dict.fromkeys(map(origin_of, (endpoint, configuration_url))))
    platform.is_private = link.is_private
    answer = json_of(session.post(endpoint, json=_description(platform)))
    if not (client_id := claimed_id(answer.get("client_id"))):
        raise CallError("The LMS gave no client id.")
    platform.client_id = client_id
    deployment_id = claimed_id({**answer, **part(answer, names.TOOL)}.get("deployment_id"))
    platform.deployments = [deployment_id] if deployment_id else []
    try:
        with transaction.atomic():
            if not RegistrationLink.objects.filter(pk=link.pk).delete()[0]:
                raise RefusalError(_SPENT)
            platform.save()
            record_act(link.made_by, Act.Kind.CONNECTED, other=platform.name_and_host)
    except IntegrityError as error:
        raise RefusalError("This LMS is registered already, with that client id.") from error
    return platform


def usual_audience(family: str, token_url: str) -> str:
    return _BRIGHTSPACE_AUDIENCE if family == Platform.Family.BRIGHTSPACE else token_url


@transaction.atomic
def set_connected(platform: Platform, owner: User, *, is_connected: bool) -> None:
    """Links and waiting marks are kept, so that it can be undone."""
    same = Platform.objects.filter(pk=platform.pk)
    if same.exclude(is_connected=is_connected).update(is_connected=is_connected):
        kind = Act.Kind.CONNECTED if is_connected else Act.Kind.DISCONNECTED
        record_act(owner, kind, other=platform.name_and_host)
        if is_connected:
            Activity.objects.filter(link__platform=platform).queue()
        else:
            sign_out_holders(platform.identities.all())


def try_out(platform: Platform) -> list[Finding]:
    checks: dict[str, Callable[[], object]] = {
        "Fetching its keys, to check launches": lambda: fetch_keys(platform),
        "Permission to send marks": lambda: new_access_token(platform, names.SCORE_SCOPE),
        "Permission to read class lists": lambda: new_access_token(platform, names.MEMBERS_SCOPE),
    }
    findings = []
    for what, check in checks.items():
        try:
            check()
        except CallError as error:
            findings.append(Finding(what, str(error)))
        else:
            findings.append(Finding(what, ""))
    return findings


def _platform_in(configuration: Claims) -> Platform:
    code = claimed_text(part(configuration, names.PLATFORM).get("product_family_code"), 40).lower()
    family = Platform.Family(code) if code in Platform.Family.values else Platform.Family.OTHER
    token_url = _address_in(configuration, "token_endpoint")
    # Canvas gives a bare host here, and then wants its token's address.
    audience = web_address(configuration.get("authorization_server"))
    if family == Platform.Family.CANVAS or not audience:
        audience = usual_audience(family, token_url)
    if not (issuer := web_address(configuration.get("issuer"), MAX_ID_LENGTH)):
        raise CallError("The LMS’s configuration names no issuer.")
    return Platform(
        name=family.usual_name,
        family=family,
        issuer=issuer,
        authorization_url=_address_in(configuration, "authorization_endpoint"),
        token_url=token_url,
        token_audience=audience,
        key_set_url=_address_in(configuration, "jwks_uri"),
    )


def _address_in(configuration: Claims, name: str) -> str:
    if not is_secure(url := web_address(configuration.get(name))):
        raise CallError(f"The LMS’s configuration has no HTTPS address for {name}.")
    return url


def _description(platform: Platform) -> dict[str, Any]:
    picker: dict[str, Any] = {
        "type": names.DEEP_LINKING_REQUEST,
        "target_link_uri": address_of("lti-deep-link"),
        "label": "Telford",
    }
    tool = {
        "domain": urlsplit(settings.SITE_URL).netloc,
        "description": "Check one member of a wooden bridge, step by step.",
        "target_link_uri": address_of("lti-launch"),
        "claims": ["iss", "sub", "name", "given_name", "family_name", "email"],
        "custom_parameters": names.VARIABLES,
        "messages": [picker],
    }
    if platform.family == Platform.Family.CANVAS:
        picker["placements"] = ["assignment_selection"]
        tool["https://canvas.instructure.com/lti/privacy_level"] = "public"
    return {
        "application_type": "web",
        "response_types": ["id_token"],
        "grant_types": ["implicit", "client_credentials"],
        "token_endpoint_auth_method": "private_key_jwt",
        "client_name": "Telford",
        "initiate_login_uri": address_of("lti-login"),
        "redirect_uris": [address_of("lti-launch"), address_of("lti-deep-link")],
        "jwks_uri": address_of("lti-keys"),
        "scope": " ".join(names.SCOPES),
        names.TOOL: tool,
    }
