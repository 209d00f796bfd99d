"""Lightning days for people: the terminal, the pages and their plots."""
