"""The class’s whole bridge: six problems that share their geometry and their dead weight."""
