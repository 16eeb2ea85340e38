"""A launch, from the LMS's login request to the message that it signed.

Nothing is stored until a signature has been checked, so a stranger's requests cost no write.
The state is signed, and the nonce is the hash of a cookie's value, which ties it to one browser.
"""

from collections.abc import Mapping
from datetime import timedelta
from typing import Any, NamedTuple
from urllib.parse import urlencode

from django.conf import settings
from django.core import signing
from django.db import IntegrityError, transaction
from django.utils import timezone
from django.utils.crypto import constant_time_compare
from joserfc import jws, jwt
from joserfc.errors import ExpiredTokenError, JoseError

from classroom.accounts.arrivals import claimed_id, claimed_text
from classroom.courses.models import Assignment, Course
from classroom.lms.models import Launch, Platform
from classroom.lms.names import LTI
from classroom.lti.messages import LaunchError, Message, read_message, web_address
from classroom.lti.platform_keys import key_of
from classroom.outbound.calls import CallError
from classroom.site.origins import address_of, origin_of
from classroom.site.refusal import RefusalError
from classroom.site.tokens import hash_of, new_token

TO_RETURN = timedelta(minutes=10)  # From the login request to the signed message.
TO_FINISH = timedelta(minutes=15)  # For any questions after that. It must be the longer.
LEEWAY = 120  # Seconds by which the two clocks may differ.
MAX_DEPLOYMENTS = 200
_DISCONNECTED = "The owner of this Telford site has disconnected your LMS. Tell your teacher."
_SALT = "lti-state"
_STANDARD_CLAIMS = {"iss", "aud", "exp", "iat", "nbf"}
_REGISTRY = jws.JWSRegistry(algorithms=["RS256"], strict_check_header=False)
_REGISTRY.max_header_length = 8000  # It may hold a certificate.

Cookies = Mapping[str, str]


class Login(NamedTuple):
    location: str
    nonce: str
    cookie_value: str


def cookie_name(nonce: str) -> str:
    """Each launch has its own, so that two tabs do not collide."""
    return f"__Host-launch-{nonce[:12]}"


def platform_asking(asked: Mapping[str, Any]) -> Platform:
    issuer, client_id = claimed_id(asked.get("iss")), claimed_id(asked.get("client_id"))
    if not (issuer and asked.get("login_hint")):
        raise LaunchError("The login request has no iss or no login_hint.")
    found = Platform.objects.filter(issuer=issuer)
    found = found.filter(client_id=client_id) if client_id else found
    match list(found.connected()[:2]):
        case [platform]:
            return platform
        case [] if found.exists():
            raise RefusalError(_DISCONNECTED)
        case []:
            raise LaunchError("Telford has no registration with this issuer and client id.")
    raise LaunchError("This issuer has several registrations, and sent no client_id.")


def begin(platform: Platform, asked: Mapping[str, Any]) -> Login:
    secret = new_token()
    nonce = hash_of(secret)
    query = {
        "scope": "openid",
        "response_type": "id_token",
        "response_mode": "form_post",
        "prompt": "none",
        "client_id": platform.client_id,
        "redirect_uri": address_of("lti-launch"),
        "state": signing.TimestampSigner(sep=".", salt=_SALT).sign(f"{platform.pk}.{nonce}"),
        "nonce": nonce,
    } | {name: asked[name] for name in ("login_hint", "lti_message_hint") if name in asked}
    url = platform.authorization_url
    return Login(f"{url}{'&' if '?' in url else '?'}{urlencode(query)}", nonce, secret)


def accept(posted: Mapping[str, Any], cookies: Cookies) -> str:
    """Verify the LMS's post and spend its state. Returns the token of the launch's pages."""
    if code := claimed_text(posted.get("error"), 60):
        raise LaunchError(f"The LMS gave the error {code}.")
    platform, nonce = _read_state(posted.get("state", ""))
    message = read_message(platform, _verified(platform, posted.get("id_token", ""), nonce))
    # Safari can keep a cookie from a frame. A deep link may go on, since it signs nobody in.
    has_cookie = _has_cookie(cookies, nonce)
    if not (has_cookie or message.is_deep_link):
        raise LaunchError("It was used before, or this browser did not send back its cookie.")
    token = new_token()
    try:
        with transaction.atomic():
            Launch.objects.create(
                nonce=nonce,
                token_hash=hash_of(token),
                platform=platform,
                claims=message.stored(),
                has_cookie=has_cookie,
                expires_at=timezone.now() + TO_FINISH,
            )
    except IntegrityError as error:
        raise LaunchError("It was used before.") from error
    note_deployment(platform, message.deployment_id)
    return token


def under_way(token: str, cookies: Cookies) -> tuple[Launch, Message]:
    launches = Launch.objects.filter(token_hash=hash_of(token), expires_at__gt=timezone.now())
    launch = launches.filter(platform__is_connected=True).select_related("platform").first()
    if not (launch and launch.claims):
        raise LaunchError("It has ended, or was left too long.")
    if launch.has_cookie and not _has_cookie(cookies, launch.nonce):
        raise LaunchError("It began in another browser, or inside a frame.")
    return launch, Message.from_stored(launch.claims)


def choose(launch: Launch, assignment: Assignment) -> None:
    Launch.objects.filter(pk=launch.pk).update(assignment=assignment)


def chosen_in(launch: Launch, course: Course) -> Assignment | None:
    return course.assignments.filter(pk=launch.assignment_id or 0).first()


def end(launch: Launch) -> None:
    """So that Back, after signing out of a shared computer, signs nobody in."""
    Launch.objects.filter(pk=launch.pk).update(claims={})


def forget_expired() -> None:
    expired = Launch.objects.filter(expires_at__lt=timezone.now())
    if expired.exists():  # A delete would take SQLite's write lock even with nothing to do.
        expired.delete()


def note_deployment(platform: Platform, deployment_id: str) -> None:
    """Canvas and Brightspace make their ids after registering, so a signed one is believed."""
    if deployment_id not in platform.deployments:
        platform.deployments = [*platform.deployments, deployment_id][-MAX_DEPLOYMENTS:]
        Platform.objects.filter(pk=platform.pk).update(deployments=platform.deployments)


def _read_state(state: str) -> tuple[Platform, str]:
    try:
        signed = signing.TimestampSigner(sep=".", salt=_SALT).unsign(state, TO_RETURN)
    except signing.SignatureExpired as error:
        raise LaunchError("The LMS took too long to answer the login request.") from error
    except signing.BadSignature as error:
        raise LaunchError("Its state is missing, or is not from this site.") from error
    pk, _, nonce = signed.partition(".")
    if not (platform := Platform.objects.connected().filter(pk=pk).first()):
        raise RefusalError(_DISCONNECTED)
    return platform, nonce


def _has_cookie(cookies: Cookies, nonce: str) -> bool:
    return constant_time_compare(hash_of(cookies.get(cookie_name(nonce), "")), nonce)


def _verified(platform: Platform, id_token: str, nonce: str) -> dict[str, Any]:
    claims = _signed_claims(platform, id_token)
    wanted = jwt.JWTClaimsRegistry(
        leeway=LEEWAY,
        iss={"essential": True, "value": platform.issuer},
        aud={"essential": True, "value": platform.client_id},
        exp={"essential": True},
        iat={"essential": True},
    )
    try:
        wanted.validate({name: claims[name] for name in claims.keys() & _STANDARD_CLAIMS})
    except ExpiredTokenError as error:
        raise LaunchError("It has expired. If that goes on, check both servers’ clocks.") from error
    except JoseError as error:
        raise LaunchError(f"It is not for this site, or not yet: {error.description}.") from error
    is_shared = isinstance(claims["aud"], list) and len(claims["aud"]) > 1
    if claims.get("azp", None if is_shared else platform.client_id) != platform.client_id:
        raise LaunchError("It is for another tool, by its azp.")
    if claims.get("nonce") != nonce:
        raise LaunchError("Its nonce is another launch’s.")
    target = web_address(claims.get(LTI + "target_link_uri"))
    if target and origin_of(target) != origin_of(settings.SITE_URL):
        raise LaunchError(f"It is addressed to {origin_of(target)}, which is not this site.")
    return claims


def _signed_claims(platform: Platform, id_token: str) -> dict[str, Any]:
    try:
        header = jws.extract_compact(id_token.encode(), registry=_REGISTRY).headers()
        if not (key := key_of(platform, header.get("kid"))):
            raise LaunchError("It is signed with a key that the LMS does not publish.")
        return jwt.decode(id_token, key, registry=_REGISTRY).claims
    except CallError as error:
        raise LaunchError(f"Its signature could not be checked. {error}") from error
    except (JoseError, ValueError, TypeError, AttributeError, RecursionError) as error:
        raise LaunchError("Its signature is missing or wrong.") from error
