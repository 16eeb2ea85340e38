"""Which Telford course and assignment a launch is for."""

from django.db import IntegrityError, transaction
from django.db.models import QuerySet
from django.utils import timezone

from classroom.accounts.models import Act, User
from classroom.accounts.record import record_act
from classroom.courses.models import Assignment, Course
from classroom.lms.models import Activity, CourseLink, Delivery, Platform
from classroom.lti.messages import Message
from classroom.site.refusal import RefusalError


def link_for(platform: Platform, message: Message) -> CourseLink | None:
    links = platform.course_links.current().select_related("course")
    return links.filter(deployment_id=message.deployment_id, context_id=message.context_id).first()


def linkable_courses(teacher: User, message: Message) -> QuerySet[Course]:
    courses = Course.objects.taught_by(teacher).filter(archived_at=None)
    # Even unlinked, a class that this course was copied from is another class.
    earlier = CourseLink.objects.filter(
        platform=message.arrival.platform_id, context_id__in=message.history
    )
    courses = courses.exclude(lms_links__in=CourseLink.objects.current() | earlier)
    if message.is_copied and message.key:
        courses = courses.exclude(assignments__lms_key__key=message.key)
    return courses


def link_course(platform: Platform, message: Message, course: Course, teacher: User) -> None:
    """The course may be unsaved."""
    try:
        with transaction.atomic():
            if course.pk is None:
                course.is_open = False  # Its code would give students second accounts.
                course.save()
                course.teachers.add(teacher)
            # The same two again take up their record of marks, so that none is sent twice.
            link, _ = CourseLink.objects.update_or_create(
                course=course,
                platform=platform,
                deployment_id=message.deployment_id,
                context_id=message.context_id,
                defaults={"title": message.context_title, "unlinked_at": None},
            )
            link.activities.queue()
            record_act(teacher, Act.Kind.LINKED_COURSE, course=course, other=str(platform))
    except IntegrityError as error:
        if not link_for(platform, message):  # If it has one, this was a double click.
            raise RefusalError("That course has just been linked to another.") from error


@transaction.atomic
def unlink_course(link: CourseLink, teacher: User) -> None:
    """Its students stay linked to the LMS, and the record of the marks that it has is kept."""
    if CourseLink.objects.current().filter(pk=link.pk).update(unlinked_at=timezone.now()):
        record_act(teacher, Act.Kind.UNLINKED_COURSE, course=link.course, other=str(link.platform))


def note_services(link: CourseLink, message: Message) -> None:
    """A claim that is missing changes nothing: Moodle's deep links have no class list's."""
    given = {
        "title": message.context_title,
        "members_url": message.members_url,
        "line_items_url": message.line_items_url,
        "scopes": message.scopes,
    }
    if news := {name: v for name, v in given.items() if v and v != getattr(link, name)}:
        CourseLink.objects.filter(pk=link.pk).update(**news)


def assignment_for(link: CourseLink, message: Message) -> Assignment | None:
    """Never one of another course, whatever the LMS names. With none, a teacher must choose."""
    same_key = link.activities.filter(key=message.key or None).select_related("assignment")
    if known := same_key.filter(resource_link_id=message.resource_link_id).first():
        return known.assignment
    if not message.key:
        return None
    named = link.course.assignments.filter(lms_key__key=message.key).first()
    if named is None and (twin := same_key.first()):  # A teacher has said what that key means.
        named = twin.assignment
    marked = with_marks(link, message)
    return named if marked is None or marked.assignment == named else None


def with_marks(link: CourseLink, message: Message) -> Activity | None:
    """This launch's activity, if its column has marks that another assignment's would replace."""
    same = link.activities.filter(resource_link_id=message.resource_link_id)
    return same.filter(deliveries__in=Delivery.objects.in_gradebook()).first()


def original_for(platform: Platform, message: Message) -> Assignment | None:
    """What a copied activity opened. For a copy of a copy, that is the newer course's."""
    if not message.key:
        return None
    earlier = Activity.objects.filter(
        link__platform=platform, link__context_id__in=message.history, key=message.key
    )
    opened = {each.link.context_id: each for each in earlier.select_related("link")}
    for context_id in message.history:  # The newest comes first.
        if context_id in opened:
            return opened[context_id].assignment
    return Assignment.objects.filter(lms_key__key=message.key).first()


def place(link: CourseLink, message: Message, assignment: Assignment) -> None:
    """Remember the activity and its column, at every launch."""
    same = link.activities.filter(resource_link_id=message.resource_link_id)
    given = {"assignment": assignment, "key": message.key or None}
    if message.resource_link_title:
        given["title"] = message.resource_link_title
    if message.line_item_url:
        given["line_item_url"] = message.line_item_url
    if same.filter(**given).exists():
        return
    with transaction.atomic():
        same.get_or_create(link=link, resource_link_id=message.resource_link_id, defaults=given)
        same.update(**given)
        same.queue()
