"""Filtersim."""
