"""Tables as people write them: cells, columns, values and units."""
