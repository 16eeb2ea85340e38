"""The sticks and blocks that a class breaks, and what they say of its wood."""
