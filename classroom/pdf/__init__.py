"""Hand-ins as PDF."""
