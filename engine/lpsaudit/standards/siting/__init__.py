"""The geometry and radio formulas of siting. Nothing here knows an inventory or a limit."""
