"""Smooth domains from logs: signed distances, interpolated, and their zero surfaces."""
