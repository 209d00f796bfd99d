"""A result to what people read. Nothing here judges anything again."""
