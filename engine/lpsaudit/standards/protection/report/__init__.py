"""The report's drawings. Each is a function of the audit, and gives none if there is nothing to draw."""
