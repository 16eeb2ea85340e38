"""A site on HTTPS, connected to a stand-in LMS."""

from functools import cache

import pytest
from joserfc.jwk import RSAKey

from classroom.lti import signing
from classroom.models import SigningKey
from classroom.outbound.sealing import seal
from tests.classroom.lms.stand_in import SYSTEMS, Moodle
from tests.classroom.lms.steps import SITE, connect, link_course, place

every_system = pytest.mark.parametrize("system", SYSTEMS, ids=lambda each: each.__name__)


@cache
def site_key():
    """Making one takes longer than most tests."""
    key = RSAKey.generate_key(2048)
    public = key.as_dict(private=False, kid=key.thumbprint(), alg="RS256", use="sig")
    return public, key.as_pem(private=True).decode()


@pytest.fixture
def https(db, settings):
    settings.SITE_URL, settings.HAS_LMS = SITE, True
    public, pem = site_key()
    SigningKey.objects.create(public=public, sealed=seal(pem))


@pytest.fixture
def system():
    return Moodle


@pytest.fixture
def lms(https, system):
    """It has not heard of the site yet."""
    keys = signing.key_set()
    with system(tool_keys=lambda: keys) as lms:
        yield lms


@pytest.fixture
def platform(lms, teacher):
    return connect(lms)


@pytest.fixture
def instructor(lms):
    return lms.person("Morgan Pryce")


@pytest.fixture
def lms_course(lms, instructor):
    course = lms.course()
    course.enrol(instructor, "teacher")
    return course


@pytest.fixture
def link(platform, lms_course, course, teacher, instructor):
    """Of the cast's course, whose teacher is the instructor."""
    platform.identities.create(user=teacher, subject=instructor.sub)
    return link_course(platform, lms_course, course)


@pytest.fixture
def activity(lms, lms_course, link, assignment):
    """The LMS's, for the cast's assignment. Nobody has opened it yet."""
    return place(lms, lms_course, assignment)
