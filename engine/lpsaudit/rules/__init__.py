"""Load, type-check and evaluate rules. Knows no standard."""
