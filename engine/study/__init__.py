"""The first choices of a study, and the example deposit."""
