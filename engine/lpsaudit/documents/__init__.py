"""One model of a document, and its writers for the terminal, HTML, Word and Excel."""
