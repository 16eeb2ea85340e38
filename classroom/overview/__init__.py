"""Pages that gather the rest: home, and who is where."""
