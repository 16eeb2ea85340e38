"""The site: one Django app. Views and forms stand on a folder of rules for each thing."""
