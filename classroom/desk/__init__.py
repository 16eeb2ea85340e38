"""The teacher's pages for reading a student's work and marking it."""
