"""What to change so that breaches pass: derived from the rules, and proved by auditing the change."""
