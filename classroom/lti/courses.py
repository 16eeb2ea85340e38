"""Which Telford course and assignment a launch is for."""

from django.db import IntegrityError, transaction
from django.db.models import QuerySet

from classroom.accounts.models import Act, User
from classroom.accounts.record import record_act
from classroom.courses.models import Assignment, Course
from classroom.lms.models import Activity, CourseLink, Platform
from classroom.lti.messages import Message
from classroom.site.refusal import RefusalError


def link_for(platform: Platform, message: Message) -> CourseLink | None:
    links = platform.course_links.select_related("course")
    return links.filter(deployment_id=message.deployment_id, context_id=message.context_id).first()


def linkable_courses(teacher: User, message: Message) -> QuerySet[Course]:
    courses = Course.objects.taught_by(teacher).filter(lms_link=None, archived_at=None)
    if message.is_copied and message.key:
        # Even unlinked, the class that this course was copied from is another class.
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
            CourseLink.objects.create(
                course=course,
                platform=platform,
                deployment_id=message.deployment_id,
                context_id=message.context_id,
                title=message.context_title,
            )
            record_act(teacher, Act.Kind.LINKED_COURSE, course=course, other=str(platform))
    except IntegrityError as error:
        if not link_for(platform, message):  # If it has one, this was a double click.
            raise RefusalError("That course has just been linked to another.") from error


@transaction.atomic
def unlink_course(link: CourseLink, teacher: User) -> None:
    """Its students stay linked to the LMS, and the marks that were sent stay there."""
    if CourseLink.objects.filter(pk=link.pk).delete()[0]:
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
    """Never one of another course, whatever the LMS names."""
    if message.key and (own := link.course.assignments.filter(lms_key__key=message.key).first()):
        return own
    # What a teacher chose in place of that one, for this activity or for its twin.
    chosen = link.activities.filter(key=message.key or None).select_related("assignment")
    activity = chosen.filter(resource_link_id=message.resource_link_id).first()
    if activity is None and message.key:
        activity = chosen.first()
    return activity.assignment if activity else None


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
        activity, _ = same.get_or_create(
            link=link, resource_link_id=message.resource_link_id, defaults=given
        )
        if activity.assignment != assignment:
            activity.deliveries.all().delete()
        same.update(**given)
        same.queue()
