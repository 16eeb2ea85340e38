"""The reply to a request for a deep link, from which the LMS makes an activity and its column."""

import json
from typing import Any

from classroom.courses.models import Assignment
from classroom.courses.rubric import FULL_MARKS
from classroom.lms import names
from classroom.lms.models import AssignmentKey, Platform
from classroom.lms.names import DEEP_LINKING, LTI
from classroom.lti.messages import Message
from classroom.lti.signing import sign
from classroom.site.origins import address_of
from classroom.site.tokens import new_token


def line_item_for(assignment: Assignment) -> dict[str, Any]:
    return {
        "scoreMaximum": FULL_MARKS,
        "label": assignment.title,
        "resourceId": AssignmentKey.of(assignment),
        "tag": "mark",
    }


def reply_with(platform: Platform, message: Message, assignment: Assignment) -> str:
    custom = {names.ASSIGNMENT: AssignmentKey.of(assignment), names.MADE_IN: message.context_id}
    item = {
        "type": "ltiResourceLink",
        "title": assignment.title,
        "url": address_of("lti-launch"),
        "custom": custom | names.VARIABLES,
        "lineItem": line_item_for(assignment),
    }
    if message.takes_window:
        item["window"] = {"targetName": "_blank"}
    claims: dict[str, Any] = {
        "iss": platform.client_id,
        "aud": platform.issuer,
        "nonce": new_token(),
        LTI + "deployment_id": message.deployment_id,
        LTI + "version": names.VERSION,
        LTI + "message_type": "LtiDeepLinkingResponse",
        DEEP_LINKING + "content_items": [item],
    }
    if message.data:
        claims[DEEP_LINKING + "data"] = json.loads(message.data)
    return sign(claims)
