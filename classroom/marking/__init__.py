"""The teacher's marks."""
