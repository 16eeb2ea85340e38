"""A class’s one bridge: what its teacher sets, who designs what, and the designs adopted."""
