"""The section dock: benches and vertical sections through a block model, with the holes."""
