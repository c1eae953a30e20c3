"""Training images, and the templates and windows that scan them."""
