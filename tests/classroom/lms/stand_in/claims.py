"""What a launch says. Each system adds its own part, in `own_claims`."""

import secrets

from .names import AGS, DL, GRADE_SCOPES, LTI, NRPS, ROSTER_SCOPE, VOCABULARY


def of(lms, visit, nonce, now):
    person, course, activity = visit.person, visit.course, visit.activity
    claims = {
        "iss": lms.issuer,
        "aud": lms.client_id,
        "sub": person.sub,
        "nonce": nonce,
        "iat": now,
        "exp": now + lms.launch_life,
        **lms.details(person),
        LTI + "version": "1.3.0",
        LTI + "deployment_id": course.deployment_id,
        LTI + "target_link_uri": visit.target,
        LTI + "roles": lms.launch_roles(person, course),
        LTI + "context": context(course) | {"type": [VOCABULARY + "course#CourseOffering"]},
        LTI + "tool_platform": {
            "guid": lms.guid,
            "name": "Menai High School",
            "product_family_code": lms.family,
            "version": lms.version,
        },
        LTI + "launch_presentation": {"document_target": "iframe", "locale": "en"},
    }
    if activity:
        claims[LTI + "message_type"] = "LtiResourceLinkRequest"
        claims[LTI + "resource_link"] = {"id": activity.id, "title": activity.title}
    else:
        claims[LTI + "message_type"] = "LtiDeepLinkingRequest"
        claims[DL + "deep_linking_settings"] = _picker_settings(lms)
    if custom := _custom(lms, visit):
        claims[LTI + "custom"] = custom
    claims |= _services(lms, course, activity)
    return claims | lms.own_claims(visit, now)


def context(course):
    return {"id": course.id, "label": course.label, "title": course.title}


def _picker_settings(lms):
    return {
        "deep_link_return_url": f"{lms.address('return')}?id=1&Key={secrets.token_urlsafe()}",
        "accept_types": ["ltiResourceLink"],
        "accept_presentation_document_targets": ["iframe", "window"],
        "accept_multiple": True,
        "auto_create": False,
    } | lms.picker_settings()


def _custom(lms, visit):
    own = visit.activity.custom if visit.activity else lms.tool.deep_link_custom
    known = {
        "$User.id": visit.person.sub,
        "$Context.id": visit.course.id,
        "$Context.title": visit.course.title,
        "$Context.id.history": ",".join(visit.course.history),
    } | lms.variables(visit)
    if visit.activity:
        known["$ResourceLink.id"] = visit.activity.id
    if number := lms.student_number(visit.person):
        known["$Person.sourcedId"] = number
    return {name: known.get(value, value) for name, value in (lms.tool.custom | own).items()}


def _services(lms, course, activity):
    claims = {}
    if scopes := [scope for scope in GRADE_SCOPES if scope in lms.tool.scopes]:
        endpoint = {"scope": scopes, "lineitems": lms.columns_url(course)}
        if activity and activity.column:
            endpoint["lineitem"] = activity.column.url
        claims[AGS + "endpoint"] = endpoint
    if ROSTER_SCOPE in lms.tool.scopes and (activity or lms.roster_in_picker):
        claims[NRPS + "namesroleservice"] = {
            "context_memberships_url": lms.roster_url(course),
            "service_versions": ["2.0"],
        }
    return claims
