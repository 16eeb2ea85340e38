"""The site, plus the least that a signed-in save could do."""
