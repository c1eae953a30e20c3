"""From block models to tonnes, grades and statements."""
