"""Audit weather radar stations against Chinese meteorological standards."""
