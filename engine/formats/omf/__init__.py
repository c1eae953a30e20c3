"""The Open Mining Format, version 1: a header, compressed arrays, and JSON that links them."""
