"""One audit, and the document that every output is made from."""
