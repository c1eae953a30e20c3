"""SNESIM."""
