"""Canvas, from its documentation and source."""

import secrets
import uuid
from datetime import UTC, datetime

from .lms import LMS
from .messages import as_json, require
from .names import ASSISTANT, LTI, MEMBERSHIP, SYSTEM, TEST_USER
from .rules import PRIVACY
from .scores import moment

OWN = "https://canvas.instructure.com/lti/"


class Canvas(LMS):
    """Every Canvas has the same issuer, which is only a name: nothing is served there."""

    family, version = "canvas", "cloud"
    paths = {
        "configuration": "/api/lti/security/openid-configuration",
        "registration": "/api/lti/registrations",
        "keys": "/api/lti/security/jwks",
        "authorize": "/api/lti/authorize_redirect",
        "return": "/deep_linking_response",
        "token": "/login/oauth2/token",
        "roster": "/api/lti/courses/{}/names_and_roles",
        "columns": "/api/lti/courses/{}/line_items",
        "column": "/api/lti/courses/{}/line_items/{}",
    }
    configuration_needs_token = True
    deployment_in_settings = False  # When it gives one, that is at the top of its answer.
    placements = [OWN + "assignment_selection", OWN + "link_selection", "ContentArea"]
    key_count = 3
    seconds_old = 300
    page_size = 50
    bad_number_status = 422
    roles = LMS.roles | {
        "assistant": [MEMBERSHIP + "Instructor", ASSISTANT],
        "test student": [MEMBERSHIP + "Learner", TEST_USER],
    }

    def __init__(self, tool_keys=None):
        super().__init__(tool_keys)
        self.issuer = "https://canvas.instructure.com"
        # A bare host, which will not do as an assertion's audience.
        self.authorization_server = self.url.removeprefix("http://")

    def new_id(self, kind):
        return {
            "client": str(10**13 + secrets.randbelow(10**9)),
            "deployment": f"{self.next_number(kind)}:{secrets.token_hex(20)}",
            "context": secrets.token_hex(20),
        }.get(kind, str(uuid.uuid4()))

    def privacy_asked(self, settings):
        level = settings.get(OWN + "privacy_level", "anonymous")
        require(level in PRIVACY.values(), "Unknown privacy_level", 422)
        return level

    def offers_picker(self, message):
        placements = {name.removeprefix(OWN) for name in message.get("placements", [])}
        return super().offers_picker(message) and "assignment_selection" in placements

    def hints(self, person):
        # The login hint is not the `sub`. The message hint is a long token.
        return uuid.uuid5(uuid.NAMESPACE_OID, person.sub).hex, secrets.token_urlsafe(400)

    def login_fields(self, course):
        return {
            "deployment_id": course.deployment_id,
            "canvas_environment": "prod",
            "lti_storage_target": "post_message_forwarding",
        }

    def picker_settings(self):
        return {"accept_multiple": False}

    def student_number(self, person):
        return person.student_number if self.shares_names else ""

    def student_view(self, teacher, course):
        for member in list(course.members.values()):
            if member.role == "test student":
                course.unenrol(member.person)
        return course.enrol(self.person("Test Student", "", ""), "test student")

    def launch_roles(self, person, course):
        return [*super().launch_roles(person, course), SYSTEM + "User"]

    def variables(self, visit):
        testing = TEST_USER in self.course_roles(visit.person, visit.course)
        return {"$com.instructure.User.student_view": "true" if testing else "false"}

    def own_claims(self, visit, now):
        claims = {"azp": self.client_id}
        if self.shares_names:
            number = visit.person.student_number or None
            claims[LTI + "lis"] = {"person_sourcedid": number, "course_offering_sourcedid": None}
        return claims

    def link_header(self, request, links):
        return ",".join(f'<{url}>; rel="{name}"' for name, url in links.items())

    def record(self, score, column, member):
        require(column.published, "The assignment is not published", 422)
        require(member and member.active and member.role == "student", "Not a student here", 422)
        mark = column[member.person]
        require(score.stamp >= (mark.changed or 0), "The timestamp is before the last change")
        options = score.sent.get(OWN + "submission", {})
        self._submit(score, options, column, mark)

        kept = options.get("preserve_score")
        if score.scaled is None or score.grading not in ("FullyGraded", "PendingManual"):
            mark.score = mark.score if kept else None
        # That option guards any mark, even the tool's own last one.
        elif not kept and not (options.get("prioritize_non_tool_grade") and mark.score is not None):
            mark.score, mark.overridden = score.scaled, False
        if score.comment:
            mark.feedback = score.comment
            mark.comments.append(score.comment)
        mark.changed, mark.sent_maximum = score.stamp, score.sent.get("scoreMaximum")
        return as_json({"resultUrl": f"{column.url}/results/{score.sub}"})

    def _submit(self, score, options, column, mark):
        when = score.sent.get("submission", {}).get("submittedAt") or options.get("submitted_at")
        if when:
            when = moment(when, "submittedAt")
            require(when.timestamp() <= self.now() + 60, "submittedAt is in the future")
        if options.get("new_submission") is False or options.get("submission_type") == "none":
            return
        if when and when == mark.submitted_at:
            return
        spent = column.attempts is not None and mark.submissions >= column.attempts
        require(not spent, "The student has no attempts left", 422)
        if score.sent["activityProgress"] in ("Submitted", "Completed"):
            mark.submissions += 1
            mark.submitted_at = when or datetime.fromtimestamp(self.now(), UTC)

    def result(self, column, mark):
        result = super().result(column, mark)
        # It answers in the scale of the tool's last score, not the column's.
        if mark.sent_maximum and mark.score is not None:
            result["resultScore"] = round(mark.score * mark.sent_maximum / column.maximum, 5)
            result["resultMaximum"] = mark.sent_maximum
        return result
