"""One module for each chart. The documents in the package above place them."""
