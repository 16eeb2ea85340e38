"""The materials lab: a module for each group of topics."""
