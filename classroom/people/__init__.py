"""One account for each student, and the owner’s say over teachers."""
