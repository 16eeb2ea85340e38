"""What the site needs in order to call another host. It needs the `lms` extra."""
