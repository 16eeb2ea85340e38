"""Django’s database backends, taught to notice trouble."""
