"""What a member can carry: a module for each design method."""
