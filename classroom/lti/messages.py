"""What a verified launch says, read from its claims."""

import json
from dataclasses import asdict, dataclass
from typing import Any, Self
from uuid import UUID

from classroom.accounts.arrivals import Arrival, Claims, claimed_id, claimed_text, read_person
from classroom.lms import names
from classroom.lms.models import MAX_URL_LENGTH, Platform
from classroom.lms.names import DEEP_LINKING, LTI
from classroom.site.origins import origin_of
from classroom.site.refusal import RefusalError

MAX_HISTORY = 50
_MAX_RETURN_URL_LENGTH = 8000  # Canvas puts a whole token in it.


class LaunchError(RefusalError):
    """A launch that is not believed. Its text is for the LMS's administrator."""


@dataclass(frozen=True)
class Message:
    arrival: Arrival
    is_instructor: bool  # These two are for this course only.
    is_learner: bool
    is_test_student: bool
    deployment_id: str
    context_id: str
    context_title: str
    history: list[str]  # The ids of the courses that this one is a copy of.
    members_url: str
    line_items_url: str
    scopes: list[str]

    # Of an activity that is opened.
    resource_link_id: str = ""
    resource_link_title: str = ""
    key: str = ""  # An `AssignmentKey`'s.
    made_in: str = ""
    line_item_url: str = ""

    # Of a request for a deep link.
    return_url: str = ""
    data: str = ""  # As JSON, since it must go back exactly as it came.
    takes_window: bool = False

    @property
    def is_deep_link(self) -> bool:
        return bool(self.return_url)

    @property
    def is_copied(self) -> bool:
        """The activity. One that was made in a copied course is not, though it has a history."""
        return self.made_in != self.context_id if self.made_in else bool(self.history)

    def stored(self) -> dict[str, Any]:
        return asdict(self)

    @classmethod
    def from_stored(cls, stored: dict[str, Any]) -> Self:
        fields = dict(stored)
        return cls(Arrival(**fields.pop("arrival")), **fields)


def read_message(platform: Platform, claims: Claims) -> Message:
    if claims.get(LTI + "version") != names.VERSION:
        raise LaunchError(f"Its LTI version is not {names.VERSION}.")
    roles, custom = listed(claims.get(LTI + "roles")), _custom(claims)
    context, grades = part(claims, LTI + "context"), part(claims, names.GRADES)
    history = (each.strip() for each in custom.get(names.HISTORY, "").split(","))
    return Message(
        arrival=_arrival(platform, claims),
        is_instructor=names.COURSE_ROLE + "Instructor" in roles,
        is_learner=names.COURSE_ROLE + "Learner" in roles,
        is_test_student=names.TEST_USER_ROLE in roles or custom.get(names.STUDENT_VIEW) == "true",
        deployment_id=_required(claims.get(LTI + "deployment_id"), "deployment"),
        context_id=_required(context.get("id"), "course"),
        context_title=claimed_text(context.get("title") or context.get("label"), 120),
        history=list(filter(None, history))[:MAX_HISTORY],
        members_url=web_address(part(claims, names.MEMBERS).get("context_memberships_url")),
        line_items_url=web_address(grades.get("lineitems")),
        scopes=[each for each in names.SCOPES if each in listed(grades.get("scope"))],
        **_of_its_type(claims),
    )


def part(claims: Claims, name: str) -> Claims:
    """A claim that should be an object."""
    value = claims.get(name)
    return value if isinstance(value, dict) else {}


def listed(value: object) -> list[Any]:
    return value if isinstance(value, list) else []


def web_address(value: object, max_length: int = MAX_URL_LENGTH) -> str:
    url = claimed_id(value, max_length)
    return url if origin_of(url) else ""


def student_number(value: object) -> str:
    return "".join(claimed_id(value, 40).split())


def _arrival(platform: Platform, claims: Claims) -> Arrival:
    number = part(claims, LTI + "lis").get("person_sourcedid")
    if platform.family == Platform.Family.BRIGHTSPACE:
        number = part(claims, "http://www.brightspace.com").get("org_defined_id") or number
    return Arrival(
        _required(claims.get("sub"), "user"),
        platform.pk,
        student_number="" if _is_unfilled(number) else student_number(number),
        **read_person(claims),
    )


def _of_its_type(claims: Claims) -> dict[str, Any]:
    match claims.get(LTI + "message_type"):
        case names.RESOURCE_LINK_REQUEST:
            link, custom = part(claims, LTI + "resource_link"), _custom(claims)
            return {
                "resource_link_id": _required(link.get("id"), "activity"),
                "resource_link_title": claimed_text(link.get("title"), 120),
                "key": _key(custom.get(names.ASSIGNMENT, "")),
                "made_in": custom.get(names.MADE_IN, ""),
                "line_item_url": web_address(part(claims, names.GRADES).get("lineitem")),
            }
        case names.DEEP_LINKING_REQUEST:
            asked = part(claims, DEEP_LINKING + "deep_linking_settings")
            return_url = web_address(asked.get("deep_link_return_url"), _MAX_RETURN_URL_LENGTH)
            if not (return_url and "ltiResourceLink" in listed(asked.get("accept_types"))):
                raise LaunchError("It has no return address, or does not accept an activity.")
            targets = listed(asked.get("accept_presentation_document_targets"))
            return {
                "return_url": return_url,
                "data": _as_json(asked.get("data")),
                "takes_window": "window" in targets,
            }
    raise LaunchError("It is neither a resource link nor a request for a deep link.")


def _as_json(data: object) -> str:
    try:
        return "" if data is None else json.dumps(data, ensure_ascii=False).encode().decode()
    except UnicodeError as error:
        raise LaunchError("Its data is not Unicode, so it cannot be sent back.") from error


def _required(value: object, what: str) -> str:
    if not (found := claimed_id(value)):
        raise LaunchError(f"It names no {what}.")
    return found


def _custom(claims: Claims) -> dict[str, str]:
    # Canvas has sent true and false as JSON's own.
    given = {
        name: json.dumps(value) if isinstance(value, bool) else claimed_text(value, 5000)
        for name, value in part(claims, LTI + "custom").items()
    }
    return {name: value for name, value in given.items() if not _is_unfilled(value)}


def _is_unfilled(value: object) -> bool:
    """A variable that the LMS does not know comes back as its own name."""
    return isinstance(value, str) and value.startswith("$")


def _key(text: str) -> str:
    try:
        return str(UUID(text))
    except ValueError:
        return ""
