"""Rock types."""
