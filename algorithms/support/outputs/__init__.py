"""Writing, styling and loading what a run makes."""
