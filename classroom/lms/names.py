"""The names that LTI gives its claims, roles and scopes."""

VERSION = "1.3.0"

# Each of these begins a family of claims.
LTI = "https://purl.imsglobal.org/spec/lti/claim/"
DEEP_LINKING = "https://purl.imsglobal.org/spec/lti-dl/claim/"

GRADES = "https://purl.imsglobal.org/spec/lti-ags/claim/endpoint"
MEMBERS = "https://purl.imsglobal.org/spec/lti-nrps/claim/namesroleservice"
TOOL = "https://purl.imsglobal.org/spec/lti-tool-configuration"
PLATFORM = "https://purl.imsglobal.org/spec/lti-platform-configuration"

RESOURCE_LINK_REQUEST = "LtiResourceLinkRequest"
DEEP_LINKING_REQUEST = "LtiDeepLinkingRequest"

COURSE_ROLE = "http://purl.imsglobal.org/vocab/lis/v2/membership#"
TEST_USER_ROLE = "http://purl.imsglobal.org/vocab/lti/system/person#TestUser"

SCORE_SCOPE = "https://purl.imsglobal.org/spec/lti-ags/scope/score"
LINE_ITEM_SCOPE = "https://purl.imsglobal.org/spec/lti-ags/scope/lineitem"
RESULT_SCOPE = "https://purl.imsglobal.org/spec/lti-ags/scope/result.readonly"
MEMBERS_SCOPE = "https://purl.imsglobal.org/spec/lti-nrps/scope/contextmembership.readonly"
SCOPES = (SCORE_SCOPE, LINE_ITEM_SCOPE, RESULT_SCOPE, MEMBERS_SCOPE)

# Custom parameters. An LMS fills in the variables that it knows.
ASSIGNMENT, HISTORY, STUDENT_VIEW = "assignment", "context_history", "student_view"
MADE_IN = "made_in"  # The id of the course in which an activity was made.
VARIABLES = {HISTORY: "$Context.id.history", STUDENT_VIEW: "$com.instructure.User.student_view"}
