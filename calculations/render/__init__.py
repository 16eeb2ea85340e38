"""A sheet as HTML, text, JSON or a picture."""
