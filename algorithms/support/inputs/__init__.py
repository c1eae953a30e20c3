"""Parameters, and layers as the engine's types."""
