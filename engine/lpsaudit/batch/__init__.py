"""Auditing files, from one to a province's: finding them, sharing out the work, and the overview."""
