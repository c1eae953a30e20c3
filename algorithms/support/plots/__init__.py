"""The figures of reports, drawn on matplotlib figures that the report provides."""
