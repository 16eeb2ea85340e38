"""oidc-provider-mock, standing for Google or for Microsoft."""

import base64
import hashlib
from threading import Thread
from urllib.parse import parse_qsl, urlencode, urlsplit

import flask
import oidc_provider_mock
from werkzeug.exceptions import NotFound
from werkzeug.middleware.dispatcher import DispatcherMiddleware
from werkzeug.serving import WSGIRequestHandler, make_server


class Quiet(WSGIRequestHandler):
    def log_request(self, *details):
        pass


class Provider:
    """Serves inside a `with` block, to one client: `client_id`, with `client_secret`.

    `issuer_setting` is what Telford's setting should hold for it. A test may set `token_issuer`,
    to make an ID token's `iss` differ from the `issuer` that discovery gives. `tokens` has all
    that it has given out.
    """

    def __init__(self, redirect_uri, path="", claims=None, auth_method="client_secret_basic"):
        self.claims, self.challenges, self.tokens = claims or {}, {}, []
        self.app = oidc_provider_mock.app(
            require_client_registration=True, require_nonce=True, issue_refresh_token=False
        )
        self.app.request_class = self._request_class()
        self.app.before_request(self._check_verifier)
        self.app.after_request(self._note_tokens)
        mounted = DispatcherMiddleware(NotFound(), {path: self.app}) if path else self.app
        self.server = make_server("127.0.0.1", 0, mounted, threaded=True, request_handler=Quiet)
        self.thread = Thread(target=self.server.serve_forever, args=[0.01], daemon=True)
        self.url = f"http://127.0.0.1:{self.server.port}"
        self.issuer = self.token_issuer = self.issuer_setting = self.url + path

        wanted = {"redirect_uris": [redirect_uri], "token_endpoint_auth_method": auth_method}
        client = self._call("POST", "/oauth2/clients", json=wanted).json
        self.client_id, self.client_secret = client["client_id"], client["client_secret"]

    @classmethod
    def google(cls, redirect_uri, domain="school.example", **options):
        """Its users have a verified email and the school's `hd`, unless `user` says otherwise."""
        return cls(redirect_uri, claims={"hd": domain, "email_verified": True}, **options)

    @classmethod
    def microsoft(cls, redirect_uri, tenant, **options):
        """Served only under that tenant's path. Its users have its `tid`; give each an `oid`."""
        provider = cls(redirect_uri, f"/{tenant}/v2.0", {"tid": tenant}, **options)
        provider.issuer_setting = provider.url + "/{tenant}/v2.0"
        return provider

    def __enter__(self):
        self.thread.start()
        return self

    def __exit__(self, *details):
        self.server.shutdown()
        self.thread.join()

    def user(self, sub, **claims):
        """Sets a user's claims, leaving out any that is None. Gives `sub` back."""
        claims = {name: each for name, each in (self.claims | claims).items() if each is not None}
        assert self._call("PUT", f"/users/{sub}", json=claims).status_code == 204
        return sub

    def approve(self, url, sub, **changes):
        """Signs in at an authorization URL, and gives the callback's URL.

        `changes` replace its parameters, such as `nonce`, as if another request had been made.
        """
        asked = self._read(url) | changes
        assert asked.get("code_challenge_method") == "S256", "No PKCE challenge"
        callback = self._decide(asked, {"sub": sub})
        code = dict(parse_qsl(urlsplit(callback).query)).get("code")
        assert code, callback
        self.challenges[code] = asked["code_challenge"]
        return callback

    def deny(self, url):
        """The callback's URL when the user says no."""
        asked = self._read(url)
        # The mock leaves out the state, which a real provider returns with an error.
        return f"{self._decide(asked, {'action': 'deny'})}&{urlencode({'state': asked['state']})}"

    def _read(self, url):
        assert url.partition("?")[0] == f"{self.issuer}/oauth2/authorize", url
        return dict(parse_qsl(urlsplit(url).query))

    def _decide(self, asked, form):
        response = self._call("POST", "/oauth2/authorize", query_string=asked, data=form)
        assert response.location, response.text
        return response.location

    def _call(self, method, path, **details):
        return self.app.test_client().open(path, method=method, base_url=self.issuer, **details)

    def _request_class(self):
        provider = self

        class Request(flask.Request):
            # The mock takes its issuer from this, so it could not otherwise have a path.
            @property
            def host_url(self):
                return provider.token_issuer if self.path == "/oauth2/token" else provider.issuer

        return Request

    def _note_tokens(self, response):
        given = response.get_json(silent=True) or {}
        self.tokens += [given[name] for name in ("access_token", "id_token") if name in given]
        return response

    def _check_verifier(self):
        """The mock knows nothing of PKCE."""
        form = flask.request.form
        if challenge := self.challenges.get(form.get("code")):
            digest = hashlib.sha256(form.get("code_verifier", "").encode()).digest()
            if base64.urlsafe_b64encode(digest).rstrip(b"=").decode() != challenge:
                return {"error": "invalid_grant"}, 400
        return None
