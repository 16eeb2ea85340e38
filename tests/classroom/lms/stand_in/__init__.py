"""A strict stand-in for Moodle, Brightspace and Canvas. It imports nothing of Telford.

    with Moodle(tool_keys=lambda: key_set) as lms:
        lms.install(login_url, launch_url)
        course = lms.course()
        teacher = course.enrol(lms.person("Morgan Pryce"), "teacher")

        login = lms.login(teacher, course)  # A deep link. An activity would be launched.
        location = client.post(login.url, login.fields)["Location"]
        launch = lms.authorize(location)
        picker = client.post(launch.url, launch.fields)
        ...
        [activity] = lms.receive(return_url, {"JWT": reply})
        assert activity.column[student].score == 75

`LMS`, in lms.py, has all that a test calls, and school.py has what those calls return.
Where a system is more lenient than the specifications, the stand-in mostly sides with them.
"""

from . import faults
from .brightspace import Brightspace
from .canvas import Canvas
from .keys import DROP
from .messages import Refused
from .moodle import Moodle
from .names import AGS, DL, LTI, NRPS

SYSTEMS = [Moodle, Brightspace, Canvas]

__all__ = [
    "AGS",
    "DL",
    "DROP",
    "LTI",
    "NRPS",
    "SYSTEMS",
    "Brightspace",
    "Canvas",
    "Moodle",
    "Refused",
    "faults",
]
