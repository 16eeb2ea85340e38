"""The stand-in refuses what it should. Each refusal is beside a call that it accepts."""

import time
import uuid
from datetime import UTC, datetime
from urllib.parse import urlencode

import jwt
import pytest
import requests

from tests.classroom.lms.stand_in import (
    DL,
    DROP,
    LTI,
    SYSTEMS,
    Brightspace,
    Canvas,
    Moodle,
    Refused,
    faults,
    names,
)
from tests.classroom.lms.stand_in.keys import changed, public_jwk, rsa_key

LOGIN, LAUNCH = "https://tool.example/login", "https://tool.example/launch"


class Tool:
    """The least of a tool that does everything right, unless it is told otherwise."""

    def __init__(self, lms):
        self.lms = lms
        lms.tool_keys = lambda: {"keys": [public_jwk(rsa_key("tool"), "one")]}
        lms.install(LOGIN, LAUNCH)
        self.course = lms.course()
        self.teacher = self.course.enrol(lms.person("Morgan Pryce"), "teacher")
        self.student = self.course.enrol(lms.person("Ada Quill"))
        self.column = lms.activity(self.course).column

    def call(self, url, headers=None, **body):
        with requests.Session() as session:
            session.trust_env = False
            headers = {"User-Agent": "Tool"} | (headers or {})
            return session.request("POST" if body else "GET", url, headers=headers, **body)

    def sign(self, claims, key="tool"):
        now = int(time.time())
        claims = changed({"iss": self.lms.client_id, "iat": now - 30, "exp": now + 60}, claims)
        return jwt.encode(claims, rsa_key(key), "RS256", {"kid": "one"})

    def redirect(self, login, **changes):
        asked = {name: login.fields[name] for name in ("login_hint", "lti_message_hint")}
        asked |= {"scope": "openid", "response_type": "id_token", "response_mode": "form_post"}
        asked |= {"prompt": "none", "client_id": self.lms.client_id, "redirect_uri": LAUNCH}
        asked |= {"state": uuid.uuid4().hex, "nonce": uuid.uuid4().hex}
        return f"{self.lms.auth_url}?{urlencode(changed(asked, changes))}"

    def launch(self, **changes):
        form = self.lms.authorize(
            self.redirect(self.lms.login(self.teacher, self.course)), **changes
        )
        token = form.fields["id_token"]
        keys = jwt.PyJWKSet.from_dict(self.call(self.lms.keys_url).json())
        key = keys[jwt.get_unverified_header(token)["kid"]].key
        return jwt.decode(token, key, ["RS256"], audience=self.lms.client_id)

    def token(self, key="tool", scope=None, **changes):
        claims = {"sub": self.lms.client_id, "aud": self.lms.audience, "jti": uuid.uuid4().hex}
        form = {
            "grant_type": "client_credentials",
            "client_assertion_type": names.BEARER_ASSERTION,
            "client_assertion": self.sign(claims | changes, key),
            "scope": scope or " ".join(names.SCOPES),
        }
        return self.call(self.lms.token_url, data=form)

    def bearer(self):
        return {"Authorization": "Bearer " + self.token().json()["access_token"]}

    def score(self, url=None, headers=None, **changes):
        path, mark, query = self.column.url.partition("?")
        score = {
            "userId": self.student.sub,
            "scoreGiven": 30,
            "scoreMaximum": 40,
            "comment": "Sound",
            "activityProgress": "Completed",
            "gradingProgress": "FullyGraded",
            "timestamp": datetime.now(UTC).isoformat(timespec="microseconds"),
        }
        headers = self.bearer() | {"Content-Type": names.SCORE_TYPE} | (headers or {})
        url = url or f"{path}/scores{mark}{query}"
        return self.call(url, headers, json=changed(score, changes)).status_code


@pytest.fixture(params=SYSTEMS)
def lms(request):
    with request.param() as lms:
        yield lms


@pytest.fixture
def tool(lms):
    return Tool(lms)


def only(system):
    return pytest.mark.parametrize("lms", [system], indirect=True)


def test_registration_needs_sound_settings_and_an_unspent_token(lms, tool):
    invitation = lms.invitation()
    bearer = {"Authorization": "Bearer " + invitation["registration_token"]}
    url = tool.call(invitation["openid_configuration"], bearer).json()["registration_endpoint"]
    settings = {"domain": "tool.example", "target_link_uri": LAUNCH, "claims": [], "messages": []}
    asked = {
        "application_type": "web",
        "response_types": ["id_token"],
        "grant_types": ["implicit", "client_credentials"],
        "token_endpoint_auth_method": "private_key_jwt",
        "client_name": "Tool",
        "initiate_login_uri": LOGIN,
        "redirect_uris": [LAUNCH],
        "jwks_uri": "https://tool.example/keys",
        "scope": names.SCORE_SCOPE,
        names.TOOL: settings,
    }
    for change in [{name: DROP} for name in asked] + [{names.TOOL: settings | {"domain": LAUNCH}}]:
        assert tool.call(url, bearer, json=changed(asked, change)).status_code == 400, change
    assert tool.call(url, bearer, json=asked).json()["client_id"] == lms.client_id
    assert tool.call(url, bearer, json=asked).status_code == 401
    assert lms.privacy == "anonymous"

    assert not tool.token(scope=names.SCORE_SCOPE).ok
    lms.activate()
    assert tool.token(scope=names.SCORE_SCOPE).ok
    assert not tool.token(scope=names.ROSTER_SCOPE).ok


def test_every_parameter_of_the_redirect_is_checked(lms, tool):
    wrong = ["scope", "response_type", "response_mode", "prompt", "client_id", "redirect_uri"]
    wrong = dict.fromkeys([*wrong, "login_hint", "lti_message_hint"], "other")
    for name, value in (wrong | {"state": DROP, "nonce": DROP}).items():
        with pytest.raises(Refused, match=name):
            lms.authorize(tool.redirect(lms.login(tool.teacher, tool.course), **{name: value}))
    assert tool.launch()["sub"] == tool.teacher.sub


@only(Moodle)
def test_moodles_hint_works_once(lms, tool):
    login = lms.login(tool.teacher, tool.course)
    assert "id_token" in tool.call(tool.redirect(login)).text
    assert tool.call(tool.redirect(login)).status_code == 404


def test_a_spoiled_launch_does_not_verify(lms, tool):
    for change in ({"signature": "wrong key"}, {"signature": "HS256"}, {"signature": "none"}):
        with pytest.raises((jwt.InvalidSignatureError, jwt.InvalidAlgorithmError)):
            tool.launch(**change)
    with pytest.raises(jwt.ExpiredSignatureError):
        tool.launch(skew=-4000)
    lms.rotate_keys()
    assert "sub" not in tool.launch(claims={"sub": DROP})


@only(Brightspace)
def test_a_deep_link_reply_is_checked(lms, tool):
    settings = tool.launch()[DL + "deep_linking_settings"]
    item = {"type": "ltiResourceLink", "title": "Strut", "lineItem": {"scoreMaximum": 50}}
    reply = {
        "aud": lms.issuer,
        "nonce": "once",
        LTI + "deployment_id": lms.deployment_id,
        LTI + "version": "1.3.0",
        LTI + "message_type": "LtiDeepLinkingResponse",
        DL + "data": settings["data"],
    }

    def send(changes):
        token = tool.sign(reply | {DL + "content_items": [item]} | changes)
        return lms.receive(settings["deep_link_return_url"], {"JWT": token})

    for name in [*reply, "iss", "exp"]:
        with pytest.raises(Refused, match=name):
            send({name: DROP})
    with pytest.raises(Refused, match="custom"):
        send({"nonce": "other", DL + "content_items": [item | {"custom": {"id": 7}}]})
    assert send({})[0].column.maximum == 50
    with pytest.raises(Refused, match="used before"):
        send({})


def test_an_assertion_is_checked(lms, tool):
    assert tool.token(jti="once").ok
    now = int(time.time())
    wrong = [{"jti": "once"}, {"key": "wrong"}, {"sub": "other"}, {"iat": now + 45}, {"exp": now}]
    for change in [*wrong, {"aud": [lms.audience]}, {"aud": lms.audience + "/"}]:
        assert not tool.token(**change).ok, change
    assert tool.token(aud=lms.token_url).ok != isinstance(lms, Brightspace)
    assert tool.token(iat=now - 400).ok != isinstance(lms, Canvas)


def test_a_librarys_user_agent_is_refused(lms, tool):
    agent = {"User-Agent": requests.utils.default_user_agent()}
    assert tool.call(lms.keys_url, agent).status_code == 403
    assert tool.call(lms.keys_url).ok


@only(Canvas)
def test_the_roster_wants_its_media_type_a_live_token_and_exact_links(lms, tool):
    lms.page_size = 1
    url, headers = lms.roster_url(tool.course), tool.bearer() | {"Accept": names.ROSTER_TYPE}
    assert tool.call(url, headers | {"Accept": "application/json"}).status_code == 400
    second = tool.call(url, headers).links["next"]["url"]
    assert tool.call(second.lower(), headers).status_code == 400
    assert tool.call(second, headers).json()["members"][0]["user_id"] == tool.student.sub
    lms.expire_tokens()
    assert tool.call(url, headers).status_code == 401


def test_a_score_is_checked(tool):
    wrong = [{"userId": tool.teacher.sub}, {"userId": "0"}, {"scoreMaximum": DROP}]
    wrong += [{"timestamp": "2031-01-01T10:00:00"}, {"headers": {"Content-Type": "text/plain"}}]
    for change in wrong:
        assert 400 <= tool.score(**change) < 500, change
    assert tool.column[tool.student].score is None
    assert tool.score() < 300
    assert tool.score(scoreGiven=1, timestamp="2020-01-01T10:00:00.000Z") in (400, 409)
    assert tool.column[tool.student].score == 75


@only(Moodle)
def test_moodle_refuses_haste_and_erases_what_is_left_out(lms, tool):
    mark = tool.column[tool.student]
    assert tool.score(url=tool.column.url + "/scores") == 400
    lms.skew = 10
    assert [tool.score(), tool.score()] == [200, 409]
    lms.skew = 0
    lms.wait(11)
    assert tool.score(scoreGiven=48, comment=DROP) == 200
    assert (mark.score, mark.feedback) == (100, None)
    lms.wait(1)
    assert tool.score(gradingProgress="PendingManual") == 200
    assert mark.score is None
    lms.override(tool.column, tool.student, 60)
    lms.wait(1)
    assert (tool.score(), mark.score) == (200, 60)


@only(Canvas)
def test_canvas_counts_submissions(tool):
    tool.column.attempts = 2
    again = {"submission": {"submittedAt": "2020-01-01T10:00:00.000Z"}}
    statuses = [tool.score(), tool.score(**again), tool.score(**again), tool.score()]
    assert statuses == [200, 200, 200, 422]
    assert tool.column[tool.student].submissions == 2


@only(Canvas)
def test_faults_pass(lms, tool):
    lms.fail("score", faults.status(500), person=tool.teacher)
    lms.fail("score", faults.status(429), after=1, person=tool.student)
    assert [tool.score(), tool.score(), tool.score()] == [200, 429, 200]
    lms.go_down()
    with pytest.raises(requests.ConnectionError):
        tool.call(lms.keys_url)
    lms.come_back()
    assert tool.call(lms.keys_url).ok
