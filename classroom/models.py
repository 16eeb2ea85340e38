"""Django looks for an app's models here. Each is defined in the folder that uses it."""

# ruff: noqa: F401
from classroom.accounts.models import Act, Identity, Invitation, SignInProvider, SiteSettings, User
from classroom.backups.models import LastBackup
from classroom.bridge.models import Adoption
from classroom.courses.models import Assignment, Course, Enrolment
from classroom.lms.models import (
    Activity,
    AssignmentKey,
    CourseLink,
    Delivery,
    Launch,
    Platform,
    RegistrationLink,
    SigningKey,
)
from classroom.marking.models import Mark, MarkChange
from classroom.pdf.models import Printout, PrintRun
from classroom.peers.models import Clue, ClueRequest
from classroom.people.models import JoinRequest
from classroom.photos.models import Photo
from classroom.privacy.models import PrivacyNotice
from classroom.samples.models import Sample
from classroom.site.models import RateCount
from classroom.worksheets.models import Try, Version, Worksheet
