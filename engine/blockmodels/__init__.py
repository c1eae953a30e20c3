"""Marking, cutting and weighing blocks."""
