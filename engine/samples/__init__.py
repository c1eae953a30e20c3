"""Values at points, and what is done to them before estimation."""
