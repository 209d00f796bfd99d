"""What every layer needs: errors, language, exact values, and reading and writing files."""
