"""What algorithms share: parameters, inputs, outputs, styles and reports."""
