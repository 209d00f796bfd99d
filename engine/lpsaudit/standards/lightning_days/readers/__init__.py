"""Files of located strokes, in any format, to batches of times, positions and station counts."""
