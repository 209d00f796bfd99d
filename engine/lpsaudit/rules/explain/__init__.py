"""Why an expression has its value, in the current language: checks, derivations and assumptions."""
