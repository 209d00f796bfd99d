"""Mutation testing: every small change to a pack's logic must make one of its examples fail."""
