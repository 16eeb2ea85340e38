"""What the home, class and reteach pages count."""
