"""The teams that design a class's bridge, a sub-system each."""

from django.db.models import TextChoices

from calculations.bridge.parts import BridgePart


class Team(TextChoices):
    DECK = "deck"
    HANGERS = "hangers"
    CHAINS = "chains"
    BACKSTAYS = "backstays"
    TOWERS = "towers"

    @property
    def parts(self) -> list[BridgePart]:
        return [part for part, team in TEAM_OF.items() if team is self]

    def meets(self, other: "Team | None") -> bool:
        """Whether a load passes straight from a member of one to a member of the other."""
        return {self, other} in _NEIGHBOURS


TEAM_OF = {
    BridgePart.PLANK: Team.DECK,
    BridgePart.CROSS_BEAM: Team.DECK,
    BridgePart.HANGER: Team.HANGERS,
    BridgePart.CHAIN: Team.CHAINS,
    BridgePart.BACKSTAY: Team.BACKSTAYS,
    BridgePart.TOWER: Team.TOWERS,
}
_NEIGHBOURS = (
    {Team.DECK, Team.HANGERS},
    {Team.HANGERS, Team.CHAINS},
    {Team.CHAINS, Team.BACKSTAYS},
    {Team.CHAINS, Team.TOWERS},
    {Team.BACKSTAYS, Team.TOWERS},
)
