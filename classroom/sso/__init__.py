"""Signing in with the school's Google or Microsoft account. It needs the `lms` extra."""
