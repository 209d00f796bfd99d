"""Files to text, trees and tables whose values know their place. Knows no inventory and no rule."""
