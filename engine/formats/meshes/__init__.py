"""Files of solids and surfaces."""
