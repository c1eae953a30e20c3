"""Grids, anisotropy and the search for neighbours."""
