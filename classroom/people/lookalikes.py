"""Which records may be of one person. It only ever raises the question: a teacher answers it."""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from itertools import chain, combinations

from classroom.courses.models import Enrolment
from classroom.people.models import JoinRequest
from classroom.site.text import fold

Person = Enrolment | JoinRequest
MAX_ALIKE = 12  # More than this who share a name or a number are a pattern, and not one person.


class Lookalikes:
    """Enrolments by their names and numbers, so that a large class is not compared pair by pair."""

    def __init__(self, enrolments: Iterable[Enrolment]) -> None:
        self._groups: dict[tuple[object, ...], list[Enrolment]] = defaultdict(list)
        for enrolment in enrolments:
            for key in _keys(enrolment):
                self._groups[enrolment.course_id, *key].append(enrolment)

    def places_for(self, asking: JoinRequest) -> list[Enrolment]:
        """The students whom a newcomer may be, the likeliest first."""

        def doubt(place: Enrolment) -> tuple[bool, bool, int]:
            return place.removed_at is not None, not _is_same_name(asking, place), place.pk

        groups = (self._groups.get((asking.course_id, *key), ()) for key in _keys(asking))
        found = (place for place in set(chain(*groups)) if _may_be(asking, place))
        return sorted(found, key=doubt)[:MAX_ALIKE]

    def has_awaited_namesake(self, asking: JoinRequest) -> bool:
        namesakes = self._groups.get((asking.course_id, "name", *sorted(_words(asking))), ())
        return any(not each.student.is_in_use for each in namesakes)

    def twins(self) -> list[tuple[Enrolment, Enrolment]]:
        """Pairs in one course, less those that a teacher has said are two people."""
        few = (group for group in self._groups.values() if len(group) <= MAX_ALIKE)
        pairs = dict.fromkeys(pair for group in few for pair in combinations(group, 2))
        return [pair for pair in pairs if _are_twins(*pair)]


def is_alike_in_name(one: Person, other: Person) -> bool:
    return _is_same_name(one, other) or _is_near_name(one, other)


def has_same_number(one: Person, other: Person) -> bool:
    return _number(one) == _number(other) != ""


def shares_anything(one: Person, other: Person) -> bool:
    has_same_email = one.email.casefold() == other.email.casefold() != ""
    return has_same_email or has_same_number(one, other) or is_alike_in_name(one, other)


def _keys(person: Person) -> Iterator[tuple[str, ...]]:
    """Any two who are alike share at least one."""
    words = _words(person)
    yield "name", *sorted(words)
    yield "letters", "".join(words)
    yield "first", *words[:1]
    yield from (("near", words[0][:1], word) for word in set(words[1:]))
    if number := _number(person):
        yield "number", number
    if person.email:
        yield "email", person.email.casefold()


def _may_be(asking: JoinRequest, place: Enrolment) -> bool:
    if asking.identity_id:  # Its numbers may be of another kind than the class list's.
        return shares_anything(asking, place)
    is_awaited = not place.student.is_in_use
    if _number(asking) and _number(place):
        is_slip = is_awaited and _is_same_name(asking, place) and _is_mistyped(asking, place)
        return has_same_number(asking, place) or is_slip
    return _is_same_name(asking, place) or (is_awaited and _is_near_name(asking, place))


def _are_twins(one: Enrolment, other: Enrolment) -> bool:
    if other.pk in one.distinct_from or one.pk in other.distinct_from:
        return False
    # A listed student who never came, beside one who did, is how twins begin.
    is_one_absent = one.student.is_in_use != other.student.is_in_use
    if _number(one) and _number(other):
        return has_same_number(one, other) or (is_one_absent and _is_same_name(one, other))
    if one.email and other.email and one.email.casefold() != other.email.casefold():
        return False
    return _is_same_name(one, other) or (is_one_absent and _is_near_name(one, other))


def _is_mistyped(one: Person, other: Person) -> bool:
    """Digits out of order, or one left out. One wrong digit is as likely to be the next student."""
    short, long = sorted((_number(one), _number(other)), key=len)
    less_one = (long[:at] + long[at + 1 :] for at in range(len(long)))
    return len(short) > 4 and (sorted(short) == sorted(long) or short in less_one)


def _is_same_name(one: Person, other: Person) -> bool:
    """However it is accented, hyphenated, split or ordered."""
    ours, theirs = _words(one), _words(other)
    return bool(ours) and (sorted(ours) == sorted(theirs) or "".join(ours) == "".join(theirs))


def _is_near_name(one: Person, other: Person) -> bool:
    """Sam for Samuel, a middle or second family name left out, or a first name alone."""
    ours, theirs = sorted((_words(one), _words(other)), key=len)
    if not ours:
        return False
    short, long = sorted((ours[0], theirs[0]), key=len)
    if len(ours) == 1:
        return short == long
    return long.startswith(short) and not set(ours[1:]).isdisjoint(theirs[1:])


def _words(person: Person) -> list[str]:
    return [word for each in str(person).replace("-", " ").split() if (word := fold(each))]


def _number(person: Person) -> str:
    return fold(person.student_number).lstrip("0")
