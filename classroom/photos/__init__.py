"""Photos of a student's own working: reading an upload, and keeping what is made of it."""
