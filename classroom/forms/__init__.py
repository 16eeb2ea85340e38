"""The forms, in modules named as the views that use them are."""
