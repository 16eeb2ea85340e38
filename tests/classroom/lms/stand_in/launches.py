"""The two steps of a launch: the login that starts it, and the authorization that signs it."""

from dataclasses import dataclass
from urllib.parse import urlsplit

from . import claims as contents
from .keys import changed
from .messages import Form, parameters, require
from .names import DL
from .school import Activity, Course, Person

FIXED = {
    "scope": "openid",
    "response_type": "id_token",
    "response_mode": "form_post",
    "prompt": "none",
}


@dataclass
class Visit:
    """Someone on their way to the tool. With no activity, they are going to pick one."""

    person: Person
    course: Course
    activity: Activity | None
    target: str
    login_hint: str


def login(lms, person, place):
    require(lms.tool and lms.tool.enabled, "The tool is not installed, or not yet activated")
    activity = place if isinstance(place, Activity) else None
    course = activity.course if activity else place
    member = course.members.get(person.sub)
    require(person.administrator or (member and member.active), "Not in this course", 403)
    if activity:
        require(activity in course.activities, "The activity was deleted", 404)
        target = activity.url or lms.tool.target_url
    else:
        target = lms.tool.deep_link_url
        require(target, "The tool registered no deep linking where this system would offer it")

    login_hint, message_hint = lms.hints(person)
    lms.visits[message_hint] = Visit(person, course, activity, target, login_hint)
    fields = {
        "iss": lms.issuer,
        "target_link_uri": target,
        "login_hint": login_hint,
        "lti_message_hint": message_hint,
        "client_id": lms.client_id,
    }
    return Form(lms.tool.login_url, fields | lms.login_fields(course))


def read_redirect(lms, location):
    require(location.partition("?")[0] == lms.auth_url, f"Not the authorization URL: {location}")
    return parameters(urlsplit(location).query)


def authorize(lms, asked, claims=None, edit=None, headers=None, signature="RS256", skew=0):
    visit = check(lms, asked)
    if member := visit.course.members.get(visit.person.sub):
        member.launched = True
    made = changed(contents.of(lms, visit, asked["nonce"], int(lms.now() + skew)), claims)
    if edit:
        edit(made)
    settings = made.get(DL + "deep_linking_settings")
    if isinstance(settings, dict):
        lms.pickers[str(settings.get("deep_link_return_url"))] = visit.course, settings
    token = lms.keys.sign(made, headers, signature)
    return Form(asked["redirect_uri"], {"id_token": token, "state": asked["state"]})


def check(lms, asked):
    find = lms.visits.pop if lms.hint_works_once else lms.visits.get
    visit = find(asked.get("lti_message_hint"), None)
    require(visit, "lti_message_hint is changed, missing or spent", 404)
    require(asked.get("login_hint") == visit.login_hint, "login_hint is changed or missing")
    require(asked.get("client_id") == lms.client_id, "client_id is not the tool's")
    require(asked.get("redirect_uri") in lms.tool.redirect_uris, "redirect_uri is not registered")
    for name, value in FIXED.items():
        require(asked.get(name) == value, f"{name} is not {value}")
    for name in ("state", "nonce"):
        require(asked.get(name), f"No {name}")
        lms.spend(name, asked[name])
    return visit
