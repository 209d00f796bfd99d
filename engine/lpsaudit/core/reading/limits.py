"""How much input is taken: far above real use, yet low enough to refuse a runaway file quickly."""

MAX_FILE_BYTES = 8 * 2**20
MAX_ROWS = 20_000
MAX_NODES = 300_000
"""Keys, values, lists and mappings in one file, with aliases expanded."""
CHARACTERS_PER_NODE = 50
"""A long value counts as several nodes, or aliases of it could ask for any amount of work."""
MAX_DEPTH = 32
MAX_VALUE_LENGTH = 10_000
MAX_CORNERS = 1000
MAX_PROBLEMS = 1000
"""Reading stops once this many faults have been found."""
