"""What the public functions accept beyond their own types."""
