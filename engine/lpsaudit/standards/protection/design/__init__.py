"""What would work: proposals derived from the rules, and confirmed by the audit."""
