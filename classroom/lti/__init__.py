"""LTI 1.3 Advantage: the messages and calls between the site and an LMS. It needs the extra."""
