"""A run's parameters, and reading what they name through `layers`."""
