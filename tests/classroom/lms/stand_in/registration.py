"""Dynamic registration."""

import secrets
from urllib.parse import urlsplit

from .messages import as_json, is_map_of_text, is_text, is_url, require
from .names import PLATFORM, SCOPES, TOOL
from .school import Tool

MESSAGES = ["LtiResourceLinkRequest", "LtiDeepLinkingRequest"]
NAME_CLAIMS = {"name", "given_name", "family_name"}


def invite(lms):
    token = secrets.token_urlsafe()
    lms.invitations[token] = lms.now() + 3600
    url = lms.address("configuration")
    if lms.configuration_needs_token:
        url += f"?registration_token={token}"
    return {"openid_configuration": url, "registration_token": token}


def _require_invitation(lms, request):
    expires = lms.invitations.get(request.bearer, 0)
    require(expires > lms.now(), "The registration token is missing, spent or unknown", 401)


def configuration(lms, request):
    if lms.configuration_needs_token:
        _require_invitation(lms, request)
    return as_json(describe(lms))


def describe(lms):
    server = {"authorization_server": lms.authorization_server} if lms.authorization_server else {}
    return server | {
        "issuer": lms.issuer,
        "authorization_endpoint": lms.auth_url,
        "registration_endpoint": lms.address("registration"),
        "jwks_uri": lms.keys_url,
        "token_endpoint": lms.token_url,
        "token_endpoint_auth_methods_supported": ["private_key_jwt"],
        "token_endpoint_auth_signing_alg_values_supported": ["RS256"],
        "id_token_signing_alg_values_supported": ["RS256"],
        "scopes_supported": ["openid", *SCOPES],
        "response_types_supported": ["id_token"],
        "subject_types_supported": ["public"],
        "claims_supported": ["iss", "sub", "email", *sorted(NAME_CLAIMS)],
        PLATFORM: {
            "product_family_code": lms.family,
            "version": lms.version,
            "messages_supported": [
                {"type": "LtiResourceLinkRequest"},
                {"type": "LtiDeepLinkingRequest", "placements": lms.placements},
            ],
        },
    }


def register(lms, request):
    _require_invitation(lms, request)
    request.require_type("application/json")
    asked = request.json
    _check_client(asked)
    settings = asked[TOOL]
    _check_settings(settings)
    privacy = lms.privacy_asked(settings)
    require(lms.invitations.pop(request.bearer, None), "The registration token is spent", 401)

    picker = next(filter(lms.offers_picker, settings["messages"]), None)
    if lms.tool:
        lms.client_id = lms.new_id("client")
    lms.privacy = privacy
    lms.tool = Tool(
        login_url=asked["initiate_login_uri"],
        redirect_uris=asked["redirect_uris"],
        target_url=settings["target_link_uri"],
        deep_link_url=picker and picker.get("target_link_uri", settings["target_link_uri"]),
        keys_url=asked["jwks_uri"],
        scopes=[scope for scope in asked["scope"].split(" ") if scope in SCOPES],
        custom=settings.get("custom_parameters", {}),
        deep_link_custom=(picker or {}).get("custom_parameters", {}),
        enabled=False,
    )
    answer = asked | {"client_id": lms.client_id}
    if lms.gives_deployment:
        (settings if lms.deployment_in_settings else answer)["deployment_id"] = lms.deployment_id
    return as_json(answer)


def _check_client(asked):
    require(asked.get("application_type") == "web", "application_type is not web")
    require(asked.get("response_types") == ["id_token"], "response_types is not [id_token]")
    grants = asked.get("grant_types")
    require(
        isinstance(grants, list) and {"implicit", "client_credentials"} <= set(grants),
        "grant_types lacks implicit or client_credentials",
    )
    method = asked.get("token_endpoint_auth_method")
    require(method == "private_key_jwt", "token_endpoint_auth_method is not private_key_jwt")
    require(is_text(asked.get("client_name")), "No client_name")
    for name in ("initiate_login_uri", "jwks_uri"):
        require(is_url(asked.get(name)), f"{name} is not a URL")
    uris = asked.get("redirect_uris")
    require(isinstance(uris, list) and uris and all(map(is_url, uris)), "No list of redirect_uris")
    require(isinstance(asked.get("scope"), str), "scope is not one string")
    require(set(asked["scope"].split()) <= {"openid", *SCOPES}, "A scope is not supported")
    require(isinstance(asked.get(TOOL), dict), "No tool configuration")


def _check_settings(settings):
    require(is_url(settings.get("target_link_uri")), "target_link_uri is not a URL")
    require(isinstance(settings.get("claims"), list), "No list of claims")
    messages = settings.get("messages")
    require(isinstance(messages, list), "No list of messages")
    for message in messages:
        require(isinstance(message, dict) and message.get("type") in MESSAGES, "Unknown message")
        require(isinstance(message.get("placements", []), list), "placements is not a list")
    for part in [settings, *messages]:
        target = urlsplit(part.get("target_link_uri", settings["target_link_uri"]))
        require(settings.get("domain") == target.netloc, "domain is not the target's host and port")
        require(is_map_of_text(part.get("custom_parameters", {})), "A custom value is not a string")
