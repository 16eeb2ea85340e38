"""waitress speaks HTTP in each worker, and gunicorn keeps the workers running."""
