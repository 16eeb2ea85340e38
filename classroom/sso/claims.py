"""Whether a verified sign-in is from the school, and whose it is."""

from django.conf import settings

from classroom.accounts.arrivals import Arrival, Claims, claimed_id, claimed_text, read_person
from classroom.accounts.models import SignInProvider
from classroom.site.refusal import RefusalError

PERSONAL_TENANT = "9188040d-6c67-4c5b-b112-36a304b66dad"  # Anyone can have an account in it.


def issuer_of(provider: SignInProvider) -> str:
    return settings.SIGN_IN_ISSUERS[provider.kind].format(tenant=provider.tenant)


def issuers_accepted(provider: SignInProvider) -> list[str]:
    issuer = issuer_of(provider)
    if provider.kind == SignInProvider.Kind.GOOGLE:
        return [issuer, issuer.partition("://")[2]]
    return [issuer]


def arrival_from(provider: SignInProvider, claims: Claims) -> Arrival:
    is_google = provider.kind == SignInProvider.Kind.GOOGLE
    subject, email = (_from_google if is_google else _from_microsoft)(provider, claims)
    if not subject:
        raise RefusalError(f"{provider} did not say who you are. Try again.")
    return Arrival(subject, provider=provider.kind, **read_person({**claims, "email": email}))


def _from_google(provider: SignInProvider, claims: Claims) -> tuple[str, object]:
    """By the domain that manages the account. An address's ending proves nothing."""
    if claimed_text(claims.get("hd"), 254).lower() not in provider.domains:
        raise RefusalError(
            "That is not one of your school’s Google accounts. "
            f"Choose the one at {' or '.join(provider.domains)}."
        )
    is_verified = claims.get("email_verified") in (True, "true")
    return claimed_id(claims.get("sub")), claims.get("email") if is_verified else ""


def _from_microsoft(provider: SignInProvider, claims: Claims) -> tuple[str, object]:
    """By `oid`, since `sub` would change if the school registered the site again."""
    own = (claims["iss"], f"https://sts.windows.net/{provider.tenant}/")
    is_guest = claims.get("idp", claims["iss"]) not in own
    if is_guest or claimed_id(claims.get("tid")).lower() != provider.tenant:
        raise RefusalError(
            "That is not one of your school’s own Microsoft accounts. Choose your school account."
        )
    oid = claimed_id(claims.get("oid"), 100)
    return oid and f"{provider.tenant}/{oid}", claims.get("preferred_username")
