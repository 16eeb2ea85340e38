"""What a teacher can do for the people in a course."""
