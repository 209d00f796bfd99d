"""What every writer shares: safe files, and the set-up of pages, plots, sheets and documents."""
