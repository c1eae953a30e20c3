"""The ultimate pit, nested pits, and pits of realizations."""
