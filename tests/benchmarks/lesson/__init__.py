"""A made-up class at work on the real server, for the load and crash benchmarks."""
