"""Tables, drillholes, samples, and what is done to them before estimation."""
