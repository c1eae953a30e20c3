"""Functions of axes and the engine's objects, which know no run and no report."""
