"""Service tokens: giving them out, and asking for them."""

import secrets
from dataclasses import dataclass

from .keys import read_tools_token
from .messages import as_json, is_text, require
from .names import BEARER_ASSERTION


@dataclass
class Grant:
    scopes: set
    expires: float


def issue(lms, request):
    form = request.form
    require(lms.tool and lms.tool.enabled, "The tool is not installed, or not yet activated")
    require(form.get("grant_type") == "client_credentials", "grant_type is not client_credentials")
    require(form.get("client_assertion_type") == BEARER_ASSERTION, "Wrong client_assertion_type")
    claims = read_tools_token(lms, form.get("client_assertion", ""))
    require(claims.get("sub") == lms.client_id, "sub is not the client id")
    require(isinstance(claims.get("aud"), str), "aud is not one string", lms.many_audiences_status)
    require(claims["aud"] == lms.audience, f"aud is not {lms.audience}")
    require(claims["iat"] >= lms.now() - lms.seconds_old, "iat is too old")
    require(is_text(claims.get("jti")), "No jti")
    lms.spend("jti", claims["jti"])

    asked = form.get("scope", "").split(" ")
    scopes = [scope for scope in asked if scope in lms.tool.scopes]
    require(scopes == asked or (scopes and lms.narrows_scopes), "A scope is not the tool's")
    token = secrets.token_urlsafe()
    lms.grants[token] = Grant(set(scopes), lms.now() + lms.token_life)
    answer = {
        "access_token": token,
        "token_type": "Bearer",
        "expires_in": lms.token_life,
        "scope": " ".join(scopes),
    }
    return as_json(answer, lms.token_media_type)


def admit(lms, request, number, *scopes):
    """The course of that number, if the request's token has one of the scopes."""
    grant = lms.grants.get(request.bearer)
    require(grant and grant.expires > lms.now(), "The token is missing, unknown or expired", 401)
    require(grant.scopes & set(scopes), f"The token lacks {scopes[0]}", 401)
    course = next((course for course in lms.courses if course.number == number), None)
    require(course, "No such course", 404)
    return course
