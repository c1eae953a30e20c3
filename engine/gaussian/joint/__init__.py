"""Several grades at once: to independent Gaussian factors, and back at each point."""
