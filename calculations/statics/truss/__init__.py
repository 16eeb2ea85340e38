"""A plane truss: its frame, the numpy solution, and the same answer worked by hand."""
