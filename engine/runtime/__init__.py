"""Compilation, workers, progress, cancelling, seeds and messages."""
