"""Charts and diagrams, drawn apart from the pages that show them."""
