"""Which listed students are in the course already. No account outside it is ever considered."""

from collections import Counter, defaultdict
from collections.abc import Iterable
from dataclasses import dataclass

from classroom.accounts.models import Identity
from classroom.courses.models import Course, Enrolment
from classroom.courses.names import in_name_order
from classroom.rosters.names import name_key
from classroom.rosters.people import Listed
from classroom.site.text import fold

# An answer is this, an enrolment's id, or RESTORE and a removed enrolment's id.
NEW = "new"
RESTORE = "restore-"

_MAX_CANDIDATES = 10
_MAX_SPARE = 40
# In the order of trust.
_IDS = {
    "student_number": "student number",
    "canvas_id": "Canvas ID",
    "brightspace_username": "Brightspace username",
    "canvas_login": "Canvas login",
    "email": "email",
    "unpadded_number": "student number, leading zeros aside",
}


@dataclass(frozen=True)
class Match:
    """Who a listed student may be. Current students come before removed ones."""

    listed: Listed
    candidates: list[Enrolment]
    by: str  # What the first of them shares with the row, if anything.
    is_sure: bool = False
    is_linked: bool = False  # The LMS that gave the list signs them in, so it is no guess.

    @property
    def names_differ(self) -> bool:
        return _name(self.listed) != _name(self.candidates[0])

    @property
    def default(self) -> str:
        """Nothing, if the teacher must say. A bare name brings no id, so it can change nothing."""
        if not self.by:
            return NEW
        is_harmless = not (self.listed.has_ids or self.names_differ)
        return str(self.candidates[0].pk) if self.is_sure or is_harmless else ""

    @property
    def is_asked(self) -> bool:
        """Whether there is more to say than that a likely match is wrong."""
        most = 1 if self.is_linked or not self.by else 2
        return not self.default or len(self.options) > most

    @property
    def likeliest(self) -> list[Enrolment]:
        return [each for each in self.candidates if not each.removed_at] or self.candidates

    @property
    def options(self) -> dict[str, Enrolment | None]:
        options: dict[str, Enrolment | None] = {}
        for each in self.candidates:
            options[str(each.pk)] = each
            if each.removed_at:
                options[f"{RESTORE}{each.pk}"] = each
        return options if self.is_linked else options | {NEW: None}


def find_matches(
    course: Course, students: list[Listed], platform: int | None = None
) -> dict[int, Match]:
    """By row. A row that has none is someone new. `platform` is the LMS that gave the list."""
    enrolled = list(course.enrolments.of_students().select_related("student"))
    if platform is None:
        return _alike(students, enrolled)
    known = Identity.objects.filter(platform=platform, user__enrolments__course=course)
    subjects = dict(known.values_list("user", "subject"))
    linked = {subjects[each.student_id]: each for each in enrolled if each.student_id in subjects}
    matches = {
        each.row: Match(each, [linked[each.subject]], "account", is_sure=True, is_linked=True)
        for each in students
        if each.subject in linked
    }
    unlinked = [each for each in enrolled if each.student_id not in subjects]
    matches |= _alike([each for each in students if each.row not in matches], unlinked)
    # A student who joined under a nickname is like no row, so each new row may be them.
    offered = {each for match in matches.values() for each in match.candidates}
    spare = in_name_order(each for each in unlinked if not (each in offered or each.removed_at))
    for each in students if 0 < len(spare) <= _MAX_SPARE else ():
        matches.setdefault(each.row, Match(each, spare, by=""))
    return matches


def _alike(students: list[Listed], enrolled: list[Enrolment]) -> dict[int, Match]:
    current = _Pool(each for each in enrolled if not each.removed_at)
    removed = _Pool(each for each in enrolled if each.removed_at)
    matches = current.take_sure(students)
    turns: Counter[str] = Counter()
    waiting = [each for each in students if each.row not in matches]
    matches |= removed.take_sure([each for each in waiting if not current.offer(each, 0)])
    for listed in waiting:
        if listed.row in matches:
            continue
        # Each row is offered a different namesake first. Bare names past the last one are new.
        name = _name(listed)
        turn, here = turns[name], len(current.holders["name", name])
        turns[name] += 1
        if turn and turn >= here + len(removed.holders["name", name]) and not listed.has_ids:
            continue
        offers = [current.offer(listed, turn), removed.offer(listed, max(turn - here, 0))]
        if turn >= here > 0 and not listed.has_ids:
            offers.reverse()
        if offered := offers[0] | offers[1]:
            matches[listed.row] = Match(listed, list(offered), next(iter(offered.values())))
    return matches


def clear_matches(matches: Iterable[Match]) -> dict[int, str]:
    """Answers for those whose name is on one row and one account, with no number against it."""
    asked = [each for each in matches if not each.is_sure]
    offers = Counter(candidate.pk for each in asked for candidate in each.likeliest)
    return {
        each.listed.row: str(only.pk)
        for each in asked
        if len(each.likeliest) == 1
        and offers[(only := each.likeliest[0]).pk] == 1
        and not (each.default or each.names_differ or _numbers_conflict(each.listed, only))
    }


def new_ids(listed: Listed, enrolment: Enrolment) -> dict[str, object]:
    """The ids that the list adds or corrects. A blank cell never erases one."""
    number = listed.student_number
    if not number or number.zfill(len(enrolment.student_number)) == enrolment.student_number:
        number = enrolment.student_number  # A spreadsheet may have dropped its zeros.
    wanted = {
        "student_number": number,
        "email": listed.email or enrolment.email,
        "external_ids": enrolment.external_ids | listed.external_ids,
    }
    return {name: value for name, value in wanted.items() if value != getattr(enrolment, name)}


class _Pool:
    """Enrolments that no row has yet, by their names and ids."""

    def __init__(self, enrolments: Iterable[Enrolment]) -> None:
        self.holders: dict[tuple[str, str], list[Enrolment]] = defaultdict(list)
        self.names = {}
        for each in enrolments:
            self.names[each.pk] = _name(each)
            for key in self._keys(each):
                self.holders[key].append(each)

    def _keys(self, enrolment: Enrolment) -> list[tuple[str, str]]:
        ids = [(kind, value) for kind in _IDS if (value := id_of(enrolment, kind))]
        name = self.names[enrolment.pk]
        parts = (("part", each) for each in _parts(enrolment))
        return [("name", name), *parts, *ids, *((f"{kind} {name}", value) for kind, value in ids)]

    def take_sure(self, students: list[Listed]) -> dict[int, Match]:
        """Those who share a name and an id with one enrolment.

        Not an LMS's users: a match lets them into that account, so the teacher must say.
        """
        matches: dict[int, Match] = {}
        named = [(each, _name(each)) for each in students if self.names and not each.subject]
        # An earlier list may have stored the legal name of one who now has a preferred name.
        named += [(each, _other_name(each)) for each, _ in named if each.other_first_name]
        for kind, label in _IDS.items():
            for listed, name in named:
                if listed.row in matches:
                    continue
                found = self.holders.get((f"{kind} {name}", id_of(listed, kind)), [])
                if len(found) > 1:  # Of twins, the one whom this list was imported into before.
                    found = [each for each in found[:_MAX_CANDIDATES] if not new_ids(listed, each)]
                if len(found) == 1 and not _numbers_conflict(listed, only := found[0]):
                    matches[listed.row] = Match(listed, [only], label, is_sure=True)
                    for key in self._keys(only):
                        self.holders[key].remove(only)
        return matches

    def offer(self, listed: Listed, turn: int) -> dict[Enrolment, str]:
        """Each who shares an id or a name with the row, and which."""
        if not self.names:
            return {}
        namesakes = self.holders.get(("name", _name(listed)), [])
        turned = namesakes[turn : turn + _MAX_CANDIDATES] + namesakes[: min(turn, _MAX_CANDIDATES)]
        offered = dict.fromkeys(turned, "name")
        for kind, label in _IDS.items():
            for each in self.holders.get((kind, id_of(listed, kind)), [])[:_MAX_CANDIDATES]:
                if kind != "unpadded_number" and not _numbers_conflict(listed, each):
                    offered.setdefault(each, label)
        if listed.other_first_name:
            for each in self.holders.get(("name", _other_name(listed)), [])[:_MAX_CANDIDATES]:
                offered.setdefault(each, "last name, and other first name")
        words = set(_name(listed).split())
        for part in () if offered else _parts(listed):
            for each in self.holders.get(("part", part), [])[:_MAX_CANDIDATES]:
                theirs = set(self.names[each.pk].split())
                if (words < theirs or theirs < words) and not _numbers_conflict(listed, each):
                    offered.setdefault(each, "first and last parts of the name")
        return dict(list(offered.items())[:_MAX_CANDIDATES])


def id_of(person: Listed | Enrolment, kind: str) -> str:
    if kind == "unpadded_number":
        return id_of(person, "student_number").lstrip("0")
    if kind == "student_number":
        return person.student_number.replace("-", "").removeprefix("#").casefold()
    return str(person.email if kind == "email" else person.external_ids.get(kind, "")).casefold()


def _name(person: Listed | Enrolment) -> str:
    named = person.student if isinstance(person, Enrolment) else person
    return name_key(named.first_name, named.last_name)


def _other_name(listed: Listed) -> str:
    return name_key(listed.other_first_name, listed.last_name)


def _parts(person: Listed | Enrolment) -> list[str]:
    """The first word with each other, by which a name is found with a middle name or without."""
    first, *rest = str(person).replace("-", " ").split() or [""]
    return list(dict.fromkeys(f"{fold(first)} {fold(word)}" for word in rest))


def _numbers_conflict(listed: Listed, enrolment: Enrolment) -> bool:
    one, other = id_of(listed, "unpadded_number"), id_of(enrolment, "unpadded_number")
    return bool(one and other and one != other)
