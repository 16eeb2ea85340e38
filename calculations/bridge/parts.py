"""The six kinds of member that a bridge is made of."""

from calculations.worked.keys import Action, Key


class BridgePart(Key):
    """In the order that a load passes through them. Files and records store these keys."""

    PLANK = "plank"
    CROSS_BEAM = "cross-beam"
    HANGER = "hanger"
    CHAIN = "chain"
    BACKSTAY = "backstay"
    TOWER = "tower"

    @property
    def label(self) -> str:
        return _LABELS.get(self, self.capitalize())

    @property
    def noun(self) -> str:
        return self.label.lower()

    @property
    def plural(self) -> str:
        return f"{self.noun}s"

    @property
    def piece(self) -> str:
        """What one of its pieces is called."""
        return "chain link" if self is BridgePart.CHAIN else self.noun

    @property
    def is_beam(self) -> bool:
        return self in (BridgePart.PLANK, BridgePart.CROSS_BEAM)

    @property
    def action(self) -> Action:
        if self.is_beam:
            return Action.BENDING
        return Action.TENSION if self.is_tie else Action.COMPRESSION

    @property
    def is_tie(self) -> bool:
        return self in (BridgePart.HANGER, BridgePart.CHAIN, BridgePart.BACKSTAY)


_LABELS = {BridgePart.PLANK: "Deck plank", BridgePart.TOWER: "Tower post"}
