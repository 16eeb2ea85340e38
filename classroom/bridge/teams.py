"""Who is in which team, and which parts nobody has."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Mapping, Sequence
from typing import NamedTuple

from django.db import transaction

from calculations.bridge.parts import BridgePart
from classroom.courses.models import Assignment, Enrolment
from classroom.workflow.standing import Standing
from classroom.worksheets.models import Worksheet
from classroom.worksheets.on_bridge import part_of, team_in
from classroom.worksheets.teams import Team


class TeamRoll(NamedTuple):
    team: Team
    members: list[Standing]
    picked: Counter[BridgePart | None]

    @property
    def untaken(self) -> list[BridgePart]:
        """Its parts that nobody has, or that nobody is left to take."""
        free = [part for part in self.team.parts if not self.picked[part]]
        undecided = len(self.members) - sum(self.picked[part] for part in self.team.parts)
        return free if undecided < len(free) else []


def team_of(worksheet: Worksheet) -> Team | None:
    """The one that a teacher chose, or else that of the member that the student picked."""
    return Team(worksheet.team) if worksheet.team else team_in(worksheet.draft)


def _is_excused(worksheet: Worksheet) -> bool:
    return worksheet.recorded_as == Worksheet.Record.EXCUSED


def team_rolls(standings: Iterable[Standing]) -> list[TeamRoll]:
    members = defaultdict(list)
    for each in standings:
        if not _is_excused(each.worksheet):
            members[team_of(each.worksheet)].append(each)
    return [
        TeamRoll(
            team, members[team], Counter(part_of(each.worksheet.draft) for each in members[team])
        )
        for team in Team
    ]


def team_sizes(assignment: Assignment) -> Counter[Team | None]:
    """In one query, which leaves most of each draft unread."""
    listed = assignment.worksheets.filter(enrolment__in=assignment.course.enrolments.listed())
    listed = listed.exclude(recorded_as=Worksheet.Record.EXCUSED)
    return Counter(
        team_of(Worksheet(team=team, draft={"member": member or {}, "subsystem": subsystem or {}}))
        for team, member, subsystem in listed.values_list(
            "team", "draft__member", "draft__subsystem"
        )
    )


def deal(standings: Sequence[Standing]) -> dict[Enrolment, Team]:
    """A team for each student who has none, so that every part has about as many."""
    sizes = Counter({each.team: len(each.members) for each in team_rolls(standings)})
    dealt = {}
    for each in standings:
        if not (team_of(each.worksheet) or _is_excused(each.worksheet)):
            team = dealt[each.enrolment] = min(Team, key=lambda t: sizes[t] // len(t.parts))
            sizes[team] += 1
    return dealt


@transaction.atomic
def put_in_teams(assignment: Assignment, teams: Mapping[Enrolment, str]) -> None:
    """With a blank team, that student chooses."""
    unopened = (Worksheet(assignment=assignment, enrolment=each) for each in teams)
    Worksheet.objects.bulk_create(unopened, ignore_conflicts=True)
    for team in set(teams.values()):
        members = [each for each in teams if teams[each] == team]
        assignment.worksheets.filter(enrolment__in=members).update(team=team)
