"""From loads and a sub-system to the force in one member."""
