"""The long names that the specifications give to claims, scopes, roles and media types."""

SPEC = "https://purl.imsglobal.org/spec/"
LTI = SPEC + "lti/claim/"
DL = SPEC + "lti-dl/claim/"
AGS = SPEC + "lti-ags/claim/"
NRPS = SPEC + "lti-nrps/claim/"
TOOL = SPEC + "lti-tool-configuration"
PLATFORM = SPEC + "lti-platform-configuration"

SCORE_SCOPE = SPEC + "lti-ags/scope/score"
COLUMN_SCOPE = SPEC + "lti-ags/scope/lineitem"
READ_COLUMN_SCOPE = SPEC + "lti-ags/scope/lineitem.readonly"
RESULT_SCOPE = SPEC + "lti-ags/scope/result.readonly"
ROSTER_SCOPE = SPEC + "lti-nrps/scope/contextmembership.readonly"
GRADE_SCOPES = [COLUMN_SCOPE, READ_COLUMN_SCOPE, RESULT_SCOPE, SCORE_SCOPE]
SCOPES = [*GRADE_SCOPES, ROSTER_SCOPE]

VOCABULARY = "http://purl.imsglobal.org/vocab/lis/v2/"
MEMBERSHIP = VOCABULARY + "membership#"
INSTITUTION = VOCABULARY + "institution/person#"
SYSTEM = VOCABULARY + "system/person#"
ASSISTANT = VOCABULARY + "membership/Instructor#TeachingAssistant"
TEST_USER = "http://purl.imsglobal.org/vocab/lti/system/person#TestUser"

FORM_TYPE = "application/x-www-form-urlencoded"
ROSTER_TYPE = "application/vnd.ims.lti-nrps.v2.membershipcontainer+json"
COLUMN_TYPE = "application/vnd.ims.lis.v2.lineitem+json"
COLUMNS_TYPE = "application/vnd.ims.lis.v2.lineitemcontainer+json"
SCORE_TYPE = "application/vnd.ims.lis.v1.score+json"
RESULTS_TYPE = "application/vnd.ims.lis.v2.resultcontainer+json"

BEARER_ASSERTION = "urn:ietf:params:oauth:client-assertion-type:jwt-bearer"
