"""Lightning days (QX/T 794) and ground flash density. No imports here: `stored` must load without polars."""
