"""Estimates and realizations against samples, images and the truth."""
