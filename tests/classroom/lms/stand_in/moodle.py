"""Moodle 4.3."""

import json
import secrets
from datetime import UTC, datetime
from html import escape

from .lms import LMS
from .messages import Response, require
from .names import INSTITUTION, LTI, MEMBERSHIP, SYSTEM


class Moodle(LMS):
    """The real one checks neither an assertion's `aud` and `jti` nor that `type_id` is kept."""

    family, version = "moodle", "4.3"
    paths = {
        "configuration": "/mod/lti/openid-configuration.php",
        "registration": "/mod/lti/openid-registration.php",
        "keys": "/mod/lti/certs.php",
        "authorize": "/mod/lti/auth.php",
        "return": "/mod/lti/contentitem_return.php",
        "token": "/mod/lti/token.php",
        "roster": "/mod/lti/services.php/CourseSection/{}/bindings/1/memberships",
        "columns": "/mod/lti/services.php/{}/lineitems",
        "column": "/mod/lti/services.php/{}/lineitems/{}/lineitem",
    }
    gives_deployment = hint_works_once = narrows_scopes = True
    roster_in_picker = honours_label = False
    launch_life = 60
    seconds_ahead = 0
    token_media_type = "text/html; charset=utf-8"
    grades_query = "?type_id=1"
    # An assistant is what Moodle calls a non-editing teacher.
    roles = {
        "teacher": [MEMBERSHIP + "Instructor"],
        "assistant": [MEMBERSHIP + "Instructor"],
        "student": [MEMBERSHIP + "Learner"],
        "observer": [MEMBERSHIP + "Learner"],
    }

    def new_id(self, kind):
        if kind == "client":
            return secrets.token_urlsafe(11)
        # Row numbers, so two sites give the same ids to different people and courses.
        return "1" if kind == "deployment" else str(self.next_number(kind))

    def hints(self, person):
        hint = {"launchid": f"ltilaunch_{secrets.randbelow(10**12)}"}
        return person.sub, json.dumps(hint, separators=(",", ":"))

    def launch_roles(self, person, course):
        if person.administrator:
            wider = [INSTITUTION + "Administrator", SYSTEM + "Administrator"]
            return [*wider, MEMBERSHIP + "Instructor"]
        return self.course_roles(person, course)

    def own_claims(self, visit, now):
        lis = {"person_sourcedid": visit.person.student_number, "course_section_sourcedid": ""}
        return {LTI + "lis": lis, LTI + "ext": {"lms": "moodle-2"}}

    def roster_roles(self, member):
        return ["Instructor" if member.role == "teacher" else "Learner"]

    def paging_query(self, request):
        return {name: value for name, value in request.query.items() if name != "role"}

    def link_header(self, request, links):
        if request.kind == "roster" or "limit" not in request.query:
            return super().link_header(request, links)
        # Its gradebook's links have curly quotes and are escaped for HTML. Only `limit` shows them.
        return ", ".join(f"<{escape(url)}>; rel=“{name}”" for name, url in links.items())

    def record(self, score, column, member):
        require(member and member.role == "student", "The user cannot be graded in this course")
        mark = column[member.person]
        stale = mark.changed is not None and int(score.stamp) <= int(mark.changed)
        require(not stale, "The timestamp is not in a later second than the last change", 409)
        scaled = score.scaled if score.grading == "FullyGraded" else None
        scaled = None if scaled is None else min(scaled, column.maximum)
        # A standalone column has only the one value, so nothing guards a teacher's mark there.
        if column.standalone or not mark.overridden:
            mark.score, mark.feedback, mark.overridden = scaled, score.comment, False
            mark.changed = score.stamp if column.standalone and scaled is not None else self.now()
        return Response(200)

    def result(self, column, mark):
        if mark.score is None:
            return {}
        changed = datetime.fromtimestamp(int(mark.changed), UTC)
        return super().result(column, mark) | {"timestamp": changed.isoformat()}
