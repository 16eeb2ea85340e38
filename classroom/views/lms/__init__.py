"""The pages of an LMS and of the school's sign-in. They need the `lms` extra, and HTTPS."""
