"""What rules can ask of a site and its surroundings."""
