"""Triangle meshes: what is inside them, their sections, and surfaces from a field."""
