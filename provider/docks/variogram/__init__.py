"""The variogram editor. `draft`, `history` and `work` are plain Python, and the rest is Qt."""
