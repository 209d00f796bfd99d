"""Reading .xlsx files: the zip package, the number formats, and the cells as text."""
