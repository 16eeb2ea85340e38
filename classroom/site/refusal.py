class RefusalError(Exception):
    """A rule of the classroom says no. The message is for the person who asked."""
