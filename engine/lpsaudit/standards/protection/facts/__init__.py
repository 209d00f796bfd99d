"""What rules can ask of a station's lightning protection."""
