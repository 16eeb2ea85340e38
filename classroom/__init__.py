"""The site: one Django app. Views and forms stand on a folder of rules for each thing."""

__version__ = "1.1.0"
