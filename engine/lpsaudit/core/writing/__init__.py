"""What every writer shares: safe files, the console, workbooks and the widths of text."""
