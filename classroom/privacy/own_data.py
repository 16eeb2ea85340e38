"""All that is stored about a student, less what is another person's or is not yet released."""

import json
from base64 import b64encode
from typing import IO, Any
from zipfile import ZIP_DEFLATED, ZipFile

from django.core.serializers.json import DjangoJSONEncoder
from django.db.models import Model, QuerySet

from calculations.render.frozen import freeze
from classroom.accounts.models import User
from classroom.courses.models import Enrolment
from classroom.lms.models import Delivery
from classroom.peers.models import Clue
from classroom.photos.models import Photo
from classroom.workflow.standing import Standing, standing_of
from classroom.worksheets.models import Version, Worksheet
from classroom.worksheets.photos import photos_on

JSON_FILE, ZIP_FILE = "telford-my-data.json", "telford-my-data.zip"
_OF_SAMPLE = (
    "number kind wood typed rupture_strength elastic_modulus crushing_strength "
    "logged_at corrected_at excluded_at"
)


def own_photos(user: User) -> QuerySet[Photo]:
    return Photo.objects.kept().filter(worksheet__enrolment__student=user)


def as_json(user: User) -> str:
    return json.dumps(own_data(user), cls=DjangoJSONEncoder, indent=2, ensure_ascii=False)


def write_json(user: User, stream: IO[bytes]) -> None:
    """With a last key, `files`, that has each photo in base64. One at a time is in memory."""
    stream.write(as_json(user).removesuffix("\n}").encode() + b',\n  "files": {')
    for index, photo in enumerate(own_photos(user).iterator(1)):
        name, comma = _file_of(photo).encode(), b"," if index else b""
        stream.write(b'%s\n    "%s": "%s"' % (comma, name, b64encode(photo.content)))
    stream.write(b"\n  }\n}")


def write_zip(user: User, stream: IO[bytes]) -> None:
    """The JSON, and beside it each photo as the file that the JSON names."""
    with ZipFile(stream, "w") as archive:
        archive.writestr(JSON_FILE, as_json(user), ZIP_DEFLATED)
        for photo in own_photos(user).iterator(1):
            archive.writestr(_file_of(photo), photo.content)


def own_data(user: User) -> dict[str, Any]:
    data = _fields(user, "username first_name last_name joined_at last_login")
    data["courses"] = [_course(each) for each in user.enrolments.select_related("course")]
    data["waiting_to_join"] = [
        {"course": each.course.name, **_fields(each, "student_number email asked_at")}
        for each in user.join_requests.select_related("course")
    ]
    data["acts_on_account"] = [
        _fields(each, "kind course_name made_at") for each in user.acts_on.all()
    ]
    data["linked_sign_ins"] = [
        _fields(each, "source subject known_as linked_at") for each in user.identities.all()
    ]
    return data


def _fields(record: Model, names: str) -> dict[str, Any]:
    return {name: getattr(record, name) for name in names.split()}


def _course(enrolment: Enrolment) -> dict[str, Any]:
    course = enrolment.course
    written = (
        c
        for each in course.assignments.all()
        for c in Clue.objects.written_by(enrolment.student, each)
    )
    return {
        "course": course.name,
        **_fields(
            enrolment, "student_number email external_ids joined_at joined_by_code removed_at"
        ),
        "accommodations": _fields(enrolment, " ".join(Enrolment.ACCOMMODATIONS)),
        "worksheets": [
            _worksheet(each)
            for each in enrolment.worksheets.all()
            if each.draft or each.assignment.is_visible
        ],
        "samples": [_fields(each, _OF_SAMPLE) for each in enrolment.samples.all()],
        "marks_sent": [_delivery(each) for each in enrolment.deliveries.all()],
        "clues_written": [_fields(clue, "notes text given_at") for clue in written],
    }


def _delivery(delivery: Delivery) -> dict[str, Any]:
    """Without the total, whose release may have been taken back since."""
    activity = delivery.activity
    where = {"assignment": activity.assignment.title, "to": activity.link.platform.name}
    return where | _fields(delivery, "outcome tried_at")


def _worksheet(worksheet: Worksheet) -> dict[str, Any]:
    standing = standing_of(worksheet)
    versions = worksheet.versions.order_by("created_at")
    from_teacher = _fields(worksheet, "comment commented_at team") | {
        "recorded_as": standing.record
    }
    return {
        "assignment": worksheet.assignment.title,
        **_fields(worksheet, "draft saved_at extended_to"),
        **(from_teacher if worksheet.assignment.is_visible else {}),
        "photos": _photos(worksheet),
        "tries": [_fields(t, "step typed outcome slip made_at") for t in worksheet.tries.all()],
        "versions": [_version(each, standing) for each in versions],
        "clues_received": [
            _fields(clue, "assessor_label notes text given_at report reported_at")
            for clue in standing.clues
        ],
    }


def _photos(work: Worksheet | Version) -> list[dict[str, Any]]:
    return [
        {"file": None if photo.erased_at else _file_of(photo), "caption": caption}
        | _fields(photo, "added_at erased_at is_private")
        for _, photo, caption in photos_on(work)
    ]


def _file_of(photo: Photo) -> str:
    return f"photos/{photo.pk}.jpg"


def _version(version: Version, standing: Standing) -> dict[str, Any]:
    data = _fields(version, "purpose number source created_at receipt_code draft frozen_sheet")
    data["photos"] = _photos(version)
    if (sheet := standing.sheet_for_student(version)) is not version.sheet:
        data["frozen_sheet"] = freeze(sheet)
    if standing.assignment.shows_bridge and version.adoptions.exists():
        data["adopted_for_bridge"] = True
    if standing.assignment.is_visible and (mark := standing.feedback_on(version)):
        scores = " rubric scores total level" if mark.released_at else ""
        data["mark"] = _fields(mark, f"comment step_comments released_at returned_at{scores}")
    return data
