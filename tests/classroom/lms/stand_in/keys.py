"""The LMS's own keys and signatures, and its check of the tool's."""

import hmac
import json
import secrets
from contextlib import closing
from functools import cache
from http.client import HTTPConnection, HTTPException
from itertools import cycle
from urllib.parse import urlsplit

import jwt
from cryptography.hazmat.primitives.asymmetric import rsa
from cryptography.hazmat.primitives.serialization import Encoding, PublicFormat
from jwt.algorithms import RSAAlgorithm
from jwt.utils import base64url_encode

from .messages import Refused, is_number, is_text, require

DROP = object()  # As a claim's or a header's value, leaves it out.

# Keys are slow to make. Taking a few in turn still gives two systems in one test different ones.
_turns = cycle(range(5))


@cache
def rsa_key(name):
    return rsa.generate_private_key(public_exponent=65537, key_size=2048)


def public_jwk(key, kid):
    numbers = RSAAlgorithm.to_jwk(key.public_key(), as_dict=True)
    return {"kty": "RSA", "use": "sig", "kid": kid, "n": numbers["n"], "e": numbers["e"]}


def changed(values, changes):
    return {name: value for name, value in (values | (changes or {})).items() if value is not DROP}


class KeyRing:
    """One key, or a past, a present and a next one."""

    def __init__(self, size, names_algorithm):
        self.label = {"alg": "RS256"} if names_algorithm else {}
        self.keys = []
        for _ in range(size):
            self._add()

    def _add(self):
        held = {name for _, name in self.keys}
        self.keys.append((secrets.token_hex(10), next(n for n in _turns if n not in held)))

    def rotate(self):
        self._add()
        del self.keys[0]

    def published(self):
        return {"keys": [public_jwk(rsa_key(name), kid) | self.label for kid, name in self.keys]}

    def sign(self, claims, headers=None, signature="RS256"):
        # Put together here, since jwt.encode will not make a malformed token.
        kid, name = self.keys[len(self.keys) // 2]
        key = rsa_key("wrong" if signature == "wrong key" else name)
        algorithm = "RS256" if signature == "wrong key" else signature
        header = changed({"typ": "JWT", "alg": algorithm, "kid": kid}, headers)
        text = b".".join(base64url_encode(json.dumps(part).encode()) for part in (header, claims))
        if algorithm == "none":
            signed = b""
        elif algorithm == "HS256":
            # The public key as the secret passes a tool that lets the token pick the algorithm.
            public = key.public_key().public_bytes(Encoding.PEM, PublicFormat.SubjectPublicKeyInfo)
            signed = hmac.digest(public, text, "sha256")
        else:
            signed = jwt.get_algorithm_by_name(algorithm).sign(text, key)
        return (text + b"." + base64url_encode(signed)).decode()


def fetch_key_set(url):
    address = urlsplit(url or "")
    require(
        address.scheme == "http" and address.hostname in ("127.0.0.1", "localhost"),
        f"Keys are fetched only from loopback, not {url}: pass tool_keys",
    )
    try:
        with closing(HTTPConnection(address.hostname, address.port, timeout=10)) as connection:
            connection.request("GET", address._replace(scheme="", netloc="").geturl())
            response = connection.getresponse()
            require(response.status == 200, f"The tool's key set answered {response.status}")
            return json.load(response)
    except (OSError, HTTPException, ValueError) as error:
        raise Refused(f"The tool's key set could not be read: {error}") from error


def read_tools_token(lms, token):
    """The claims of a token that the tool has signed, and that is good by the LMS's clock."""
    key_set = lms.tool_keys() if lms.tool_keys else fetch_key_set(lms.tool.keys_url)
    keys = key_set.get("keys", [])
    require(not any("d" in key for key in keys), "The tool publishes a private key")
    try:
        kid = jwt.get_unverified_header(token).get("kid")
        require(is_text(kid), "The token has no kid")
        matching = [key for key in keys if key.get("kid") == kid]
        require(len(matching) == 1, "The kid does not name one of the tool's keys")
        key = RSAAlgorithm.from_jwk(matching[0])
        require(key.key_size >= 2048, "The tool's key is too short")
        claims = json.loads(jwt.PyJWS().decode(token, key, algorithms=["RS256"]))
    except jwt.PyJWTError as error:
        raise Refused(f"The token is not valid: {error}") from error

    now = lms.now()
    require(claims.get("iss") == lms.client_id, "iss is not the client id")
    require(is_number(claims.get("iat")) and is_number(claims.get("exp")), "No iat or no exp")
    require(claims["exp"] > now, "The token has expired")
    begins = max(claims["iat"], claims.get("nbf", 0))
    require(begins <= now + lms.seconds_ahead, "iat or nbf is in the future")
    return claims
