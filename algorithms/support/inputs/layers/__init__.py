"""Layers and files as the engine's types, with no Processing run. Results carry notes."""
