"""Files to a checked inventory whose values know their source, and back."""
