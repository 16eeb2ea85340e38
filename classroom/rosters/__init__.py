"""Class lists, from a school board's systems or a teacher's own."""
