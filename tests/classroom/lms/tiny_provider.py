"""An OpenID provider for one client, which will also sign what no real one would."""

import secrets
import time
from base64 import b64encode, urlsafe_b64encode
from hashlib import sha256
from urllib.parse import urlencode, urlsplit

from tests.classroom.lms.stand_in.keys import KeyRing, changed
from tests.classroom.lms.stand_in.messages import as_json, parameters
from tests.classroom.lms.stand_in.server import Server


class TinyProvider:
    """Serves inside a `with` block. `faults` has answers to give once, by the end of their path."""

    def __init__(self, path=""):
        self.client_id, self.client_secret = secrets.token_hex(8), secrets.token_hex(16)
        self.keys, self.server = KeyRing(1, names_algorithm=True), Server(self._answer)
        self.issuer = self.issuer_setting = f"http://127.0.0.1:{self.server.port}{path}"
        self.codes, self.faults, self.log = {}, {}, []

    def __enter__(self):
        self.server.start()
        return self

    def __exit__(self, *details):
        self.server.stop()

    def approve(self, address, claims, signature="RS256"):
        """The callback's address, with a code for an ID token that has these claims."""
        assert address.startswith(f"{self.issuer}/authorize?"), address
        asked, now, code = (
            parameters(urlsplit(address).query),
            int(time.time()),
            secrets.token_hex(),
        )
        usual = {"iss": self.issuer, "aud": self.client_id, "iat": now, "exp": now + 3600}
        claims = changed(usual | {"nonce": asked["nonce"]}, claims)
        self.codes[code] = asked, self.keys.sign(claims, signature=signature)
        return f"{asked['redirect_uri']}?{urlencode({'code': code, 'state': asked['state']})}"

    def _answer(self, request):
        self.log.append(request)
        name = request.url.rpartition("/")[2]
        if name in self.faults:
            return self.faults.pop(name)
        if name == "token":
            return self._token(request)
        configuration = {
            "issuer": self.issuer,
            "authorization_endpoint": f"{self.issuer}/authorize",
            "token_endpoint": f"{self.issuer}/token",
            "jwks_uri": f"{self.issuer}/keys",
            "id_token_signing_alg_values_supported": ["RS256"],
        }
        return as_json(self.keys.published() if name == "keys" else configuration)

    def _token(self, request):
        secret = b64encode(f"{self.client_id}:{self.client_secret}".encode()).decode()
        if request.headers["Authorization"] != f"Basic {secret}":
            return as_json({"error": "invalid_client"}, status=401)
        form = request.form
        asked, token = self.codes.pop(form.get("code"), ({}, ""))
        challenge = urlsafe_b64encode(sha256(form.get("code_verifier", "").encode()).digest())
        given = challenge.decode().rstrip("="), form.get("redirect_uri")
        if given != (asked.get("code_challenge"), asked.get("redirect_uri")):
            return as_json({"error": "invalid_grant"}, status=400)
        return as_json({"access_token": "unused", "token_type": "Bearer", "id_token": token})
