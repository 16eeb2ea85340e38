"""Marks, in the forms that gradebooks import."""
