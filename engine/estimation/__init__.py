"""Kriging and the simpler estimators."""
