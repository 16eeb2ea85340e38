"""The open pages of the materials lab."""
