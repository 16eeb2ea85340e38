"""What is stored about people, and their ways to see it or have it gone."""
