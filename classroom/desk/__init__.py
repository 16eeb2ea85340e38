"""What helps a marker: hints, the comment bank, and the order of sheets."""
