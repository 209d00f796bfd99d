"""Designs rods and SPDs. Each proposal is derived from the rules and confirmed by an audit."""
