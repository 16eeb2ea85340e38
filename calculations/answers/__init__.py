"""Checks a student's own numbers against a sheet, by working its expression trees again."""
