"""Proving a pack's examples: every small change to its logic must make one of them go wrong."""
