"""The whole site to one file, and back."""
