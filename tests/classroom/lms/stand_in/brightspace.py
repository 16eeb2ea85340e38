"""Brightspace, from its documentation. Where that is silent, it follows the specifications."""

import secrets
import uuid

from .lms import LMS
from .messages import Response, require

OWN_CLAIM = "http://www.brightspace.com"


class Brightspace(LMS):
    """Its roster has only those who have launched, until a test sets `class_list`."""

    family, version = "desire2learn", "20.26"
    paths = {
        "configuration": "/d2l/.well-known/openid-configuration",
        "registration": "/d2l/lti/registration",
        "keys": "/d2l/.well-known/jwks",
        "authorize": "/d2l/lti/authenticate",
        "return": "/d2l/lti/dl/content/return",
        "token": "/core/connect/token",
        "roster": "/d2l/api/lti/nrps/2.0/orgunit/{}/memberships",
        "columns": "/d2l/api/lti/ags/2.0/orgunit/{}/lineitems",
        "column": "/d2l/api/lti/ags/2.0/orgunit/{}/lineitems/{}",
    }
    authorization_server = "https://api.brightspace.com/auth/token"
    placements = ["ContentArea", "RichTextEditor"]
    registers_in_frame = keys_name_algorithm = class_list = False
    launch_life = 1800
    many_audiences_status = 500
    page_size = 100

    def __init__(self, tool_keys=None):
        super().__init__(tool_keys)
        self.audience = self.authorization_server

    def new_id(self, kind):
        if kind == "person":
            return f"{uuid.uuid4()}_{self.next_number(kind)}"
        return str(6600 + self.next_number(kind)) if kind == "context" else str(uuid.uuid4())

    def hints(self, person):
        # With the signs that are spoiled by careless quoting.
        return person.sub, f"{secrets.token_urlsafe()}+/=="

    def picker_settings(self):
        return {"data": f"{secrets.token_urlsafe()}+/=="}

    def details(self, person):
        return {"email": ""} | super().details(person)

    def student_number(self, person):
        return "" if self.privacy == "anonymous" else person.student_number

    def variables(self, visit):
        if not visit.activity:
            return {}
        return {"$ResourceLink.id.history": ",".join(visit.activity.history)}

    def own_claims(self, visit, now):
        own = {"tenant_id": self.guid, "Context.id.history": ",".join(visit.course.history)}
        if visit.activity:
            own["ResourceLink.id.history"] = ",".join(visit.activity.history)
        if number := self.student_number(visit.person):
            own["org_defined_id"] = number
        return {"nbf": now, OWN_CLAIM: own}

    def lists(self, member):
        return self.class_list or member.launched

    def record(self, score, column, member):
        require(any(person.sub == score.sub for person in self.people), "No such user", 404)
        require(member and member.active, "The user is not enrolled", 403)
        require(member.role == "student", "The user's role cannot be graded", 403)
        mark = column[member.person]
        require(score.stamp >= (mark.changed or 0), "The timestamp is before the last change", 409)
        scaled = score.scaled if score.grading == "FullyGraded" else None
        if scaled is not None and not column.may_exceed:
            scaled = min(scaled, column.maximum)
        mark.score, mark.feedback = scaled, score.comment
        mark.changed, mark.overridden = score.stamp, False
        return Response(204)
