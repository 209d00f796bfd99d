"""One audit, and the result that every output is made from."""
