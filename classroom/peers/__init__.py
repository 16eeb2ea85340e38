"""The queue of sheets that wait for a classmate's clue."""
