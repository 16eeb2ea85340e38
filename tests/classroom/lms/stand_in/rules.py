"""Where the systems differ. These are the plainest answers, and each system changes some."""

import math
from dataclasses import replace

from .names import ASSISTANT, INSTITUTION, MEMBERSHIP
from .registration import NAME_CLAIMS

# By whether names are shared, and whether emails are.
PRIVACY = {
    (True, True): "public",
    (True, False): "name_only",
    (False, True): "email_only",
    (False, False): "anonymous",
}


class Rules:
    """A system also has `family`, `version`, `paths`, `new_id`, `hints`, `own_claims`, `record`."""

    authorization_server = None
    configuration_needs_token = False
    gives_deployment = False
    deployment_in_settings = True
    registers_in_frame = True
    placements = ["ContentArea"]

    key_count = 1
    keys_name_algorithm = True
    hint_works_once = False
    launch_life = 3600
    roster_in_picker = True
    honours_label = True
    roles = {
        "teacher": [MEMBERSHIP + "Instructor"],
        "assistant": [ASSISTANT],
        "student": [MEMBERSHIP + "Learner"],
        "observer": [MEMBERSHIP + "Mentor"],
    }

    seconds_ahead = 30
    seconds_old = math.inf
    many_audiences_status = 400
    narrows_scopes = False
    token_life = 3600
    token_media_type = "application/json"

    page_size = None
    grades_query = ""
    bad_number_status = 400

    def privacy_asked(self, settings):
        return PRIVACY[bool(NAME_CLAIMS & set(settings["claims"])), "email" in settings["claims"]]

    def offers_picker(self, message):
        return message["type"] == "LtiDeepLinkingRequest"

    def login_fields(self, course):
        return {"lti_deployment_id": course.deployment_id}

    def picker_settings(self):
        return {}

    def variables(self, visit):
        return {}

    @property
    def shares_names(self):
        return self.privacy in ("public", "name_only")

    def details(self, person):
        details = {}
        if self.shares_names:
            details = {name: getattr(person, name) for name in sorted(NAME_CLAIMS)}
        if self.privacy in ("public", "email_only") and person.email:
            details["email"] = person.email
        return details

    def student_number(self, person):
        return person.student_number

    def student_view(self, teacher, course):
        """The person as whom a teacher tries the course.

        That is the teacher's own `sub` as a Learner, but on Canvas a new test student each time.
        """
        return replace(teacher, switched=True, administrator=False)

    def course_roles(self, person, course):
        member = course.members.get(person.sub)
        if person.switched:
            return list(self.roles["student"])
        return list(self.roles[member.role]) if member else []

    def launch_roles(self, person, course):
        # Institution roles come from every course, so a student here may be an Instructor too.
        held = {
            each.members[person.sub].role for each in self.courses if person.sub in each.members
        }
        wider = {
            "Administrator": person.administrator,
            "Instructor": held & {"teacher", "assistant"},
            "Student": "student" in held,
        }
        names = [INSTITUTION + name for name, holds in wider.items() if holds]
        return names + self.course_roles(person, course)

    def roster_roles(self, member):
        return self.roles[member.role]

    def lists(self, member):
        return member.active

    def paging_query(self, request):
        return request.query

    def link_header(self, request, links):
        return f'<{links["next"]}>; rel="next"' if "next" in links else None

    def result(self, column, mark):
        result = {"resultScore": mark.score, "resultMaximum": column.maximum}
        return result | ({"comment": mark.feedback} if mark.feedback else {})
