"""Block models: our grid file, and other programs' formats."""
