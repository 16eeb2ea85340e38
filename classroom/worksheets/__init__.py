"""A student's draft, its worked sheet and its frozen versions."""
