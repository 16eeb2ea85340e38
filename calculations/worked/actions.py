"""The ways in which a member can be loaded."""

from enum import StrEnum


class Action(StrEnum):
    COMPRESSION = "compression"
    TENSION = "tension"

    def __repr__(self) -> str:
        return repr(self.value)
