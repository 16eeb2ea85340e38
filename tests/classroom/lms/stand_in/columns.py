"""Line items."""

from .messages import as_json, is_number, is_text, parameters, require
from .names import COLUMN_SCOPE, COLUMN_TYPE, COLUMNS_TYPE, READ_COLUMN_SCOPE
from .paging import page
from .school import Column
from .tokens import admit

FILTERS = {"resource_id": "resourceId", "resource_link_id": "resourceLinkId", "tag": "tag"}


def check(wanted):
    require(is_text(wanted.get("label")), "The line item has no label")
    maximum = wanted.get("scoreMaximum")
    require(is_number(maximum) and maximum > 0, "scoreMaximum is not a positive number")
    for name in FILTERS.values():
        require(isinstance(wanted.get(name, ""), str), f"{name} is not a string")


def add(lms, course, wanted, standalone=False):
    number = lms.next_number("column")
    column = Column(
        number=number,
        url=lms.address("column", course.number, number) + lms.grades_query,
        label=wanted["label"],
        maximum=wanted["scoreMaximum"],
        resource_id=wanted.get("resourceId", ""),
        tag=wanted.get("tag", ""),
        link_id=wanted.get("resourceLinkId"),
        standalone=standalone,
    )
    course.columns.append(column)
    return column


def describe(column):
    link = {"resourceLinkId": column.link_id} if column.link_id else {}
    return link | {
        "id": column.url,
        "label": column.label,
        "scoreMaximum": column.maximum,
        "resourceId": column.resource_id,
        "tag": column.tag,
    }


def open_gradebook(lms, request, number, *scopes):
    course = admit(lms, request, number, *scopes)
    given = parameters(lms.grades_query.removeprefix("?"))
    require(given.items() <= request.query.items(), "The address has lost its query")
    return course


def find(course, number):
    column = next((column for column in course.columns if column.number == number), None)
    require(column, "No such line item", 404)
    return column


def listing(lms, request, number):
    course = open_gradebook(lms, request, number, COLUMN_SCOPE, READ_COLUMN_SCOPE)
    request.require_accept(COLUMNS_TYPE)
    wanted = {FILTERS[name]: value for name, value in request.query.items() if name in FILTERS}
    rows = [row for row in map(describe, course.columns) if wanted.items() <= row.items()]
    rows, headers = page(lms, request, rows)
    return as_json(rows, COLUMNS_TYPE, headers=headers)


def read(lms, request, number, column_number):
    course = open_gradebook(lms, request, number, COLUMN_SCOPE, READ_COLUMN_SCOPE)
    request.require_accept(COLUMN_TYPE)
    return as_json(describe(find(course, column_number)), COLUMN_TYPE)


def create(lms, request, number):
    course = open_gradebook(lms, request, number, COLUMN_SCOPE)
    request.require_type(COLUMN_TYPE)
    wanted = request.json
    check(wanted)
    links = [None, *(activity.id for activity in course.activities)]
    require(wanted.get("resourceLinkId") in links, "No such link in this course", 404)
    return as_json(describe(add(lms, course, wanted, standalone=True)), COLUMN_TYPE, 201)
