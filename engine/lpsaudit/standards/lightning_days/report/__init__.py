"""Lightning days for people. Everything here is made from results alone."""
