"""What is stored of an LMS: its registration, its courses and activities, and the marks sent."""
