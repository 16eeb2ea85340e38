"""Open edX's side of LTI. Its own code makes and checks every signed message.

Its views need all of Open edX, so this does their part: it hands requests to its consumer.
"""

import secrets
from urllib.parse import parse_qsl, urlsplit

import jwt
from cryptography.hazmat.primitives.serialization import Encoding, NoEncryption, PrivateFormat
from django.test import override_settings
from lti_consumer.data import Lti1p3LaunchData
from lti_consumer.lti_1p3.consumer import LtiAdvantageConsumer
from lti_consumer.lti_1p3.exceptions import Lti1p3Exception
from lti_consumer.utils import get_data_from_cache

from tests.classroom.lms.stand_in.keys import rsa_key
from tests.classroom.lms.stand_in.messages import Form, Response, as_json
from tests.classroom.lms.stand_in.names import SCORE_SCOPE
from tests.classroom.lms.stand_in.server import Server


class OpenEdx:
    """One course with one activity, served inside a `with` block. Refusals are Open edX's own.

    For a tool's settings: `issuer`, `client_id`, `deployment_id`, `auth_url`, `token_url` and
    `keys_url`. `tool_keys` gives the tool's key set, on the server's thread.
    `scores` has those posted with a good token. Nothing else about them is checked.
    """

    client_id = "7b1d6c0e-52f4-4a39-9c58-0d3f4e8a61b2"
    deployment_id = "1"
    context_id = "course-v1:Menai+TDJ4M+2027"
    link_id = "block-v1:Menai+TDJ4M+2027+type@lti_consumer+block@strut"

    def __init__(self, login_url, launch_url, tool_keys, deep_link_url=None):
        self.login_url, self.launch_url = login_url, launch_url
        self.deep_link_url = deep_link_url or launch_url
        self.tool_keys = tool_keys
        self.item, self.scores = {}, []
        self.server = Server(self._answer)
        self.issuer = f"http://127.0.0.1:{self.server.port}"
        self.auth_url, self.token_url = f"{self.issuer}/launch", f"{self.issuer}/token"
        self.keys_url, self.return_url = f"{self.issuer}/keys", f"{self.issuer}/return"
        self._kid = secrets.token_hex()
        self._pem = rsa_key("Open edX").private_bytes(
            Encoding.PEM, PrivateFormat.PKCS8, NoEncryption()
        )

    def __enter__(self):
        self.server.start()
        return self

    def __exit__(self, *details):
        self.server.stop()

    def login(self, sub, role="student", name=None, email=None, deep_link=False):
        """The URL that a browser would get. A teacher's role is "instructor" or "staff"."""
        launch = Lti1p3LaunchData(
            user_id=sub,
            user_role=role,
            config_id=self.client_id,
            resource_link_id=self.link_id,
            name=name,
            email=email,
            message_type="LtiDeepLinkingRequest" if deep_link else "LtiResourceLinkRequest",
        )
        return self._consumer().prepare_preflight_url(launch)

    def authorize(self, location):
        """Checks the tool's redirect, and gives the form with `id_token` and `state`."""
        assert location.partition("?")[0] == self.auth_url
        asked = dict(parse_qsl(urlsplit(location).query))
        launch = get_data_from_cache(asked["lti_message_hint"])
        consumer = self._consumer()
        consumer.set_user_data(launch.user_id, launch.user_role, launch.name, launch.email)
        consumer.set_context_claim(self.context_id, context_title="Technological Design")
        consumer.set_resource_link_claim(self.link_id, title=self.item.get("title"))
        with override_settings(PLATFORM_NAME="Open edX"):
            return Form(asked["redirect_uri"], consumer.generate_launch_request(asked))

    def receive(self, url, fields):
        """Checks a deep-link reply, and gives its items. Later launches are of the first."""
        assert url == self.return_url
        items = self._consumer().check_and_decode_deep_linking_token(fields["JWT"])
        self.item = items[0] if items else self.item
        return items

    def token(self, form):
        """The answer to a request for a service token, as `token_url` gives it."""
        return self._consumer().access_token(form)

    def _consumer(self):
        # A new one each time, as in Open edX, since it keeps the last launch's claims.
        consumer = LtiAdvantageConsumer(
            iss=self.issuer,
            lti_oidc_url=self.login_url,
            lti_launch_url=self.launch_url,
            client_id=self.client_id,
            deployment_id=self.deployment_id,
            rsa_key=self._pem,
            rsa_key_id=self._kid,
            redirect_uris=[self.launch_url, self.deep_link_url],
            # By way of this server, so that Open edX's own client reads the key set.
            tool_keyset_url=f"{self.issuer}/tool-keys",
        )
        consumer.enable_deep_linking(self.deep_link_url, self.return_url)
        consumer.enable_ags(f"{self.issuer}/lineitems", f"{self.issuer}/lineitems/1")
        consumer.set_dl_content_launch_parameters(self.item.get("url"), self.item.get("custom"))
        return consumer

    def _answer(self, request):
        try:
            match request.method, urlsplit(request.url).path:
                case "GET", "/keys":
                    return as_json(self._consumer().get_public_keyset())
                case "GET", "/tool-keys":
                    return as_json(self.tool_keys())
                case "POST", "/token":
                    return as_json(self.token(request.form))
                case "POST", "/lineitems/1/scores":
                    if not self._consumer().check_token(request.bearer, [SCORE_SCOPE]):
                        return Response(403)
                    self.scores.append(request.json)
                    return as_json(request.json, status=201)
        except (Lti1p3Exception, jwt.PyJWTError) as error:
            return as_json({"error": repr(error)}, status=400)
        return Response(404)
