"""Courses, their students and their assignments."""
