"""Simulation of grades from Gaussian fields."""
