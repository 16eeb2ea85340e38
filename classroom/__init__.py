"""The site: one Django app, with a folder for each thing that people do."""
