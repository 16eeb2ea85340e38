"""The two ways in which a force can act along a member."""

COMPRESSION, TENSION = "compression", "tension"
