"""Exact values: units, bounds, sections, sizes and voltages, and the notation people type them in."""
