"""Files to text and to trees whose values know their place. Knows no inventory and no rule."""
