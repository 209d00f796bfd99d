"""The expression language of rules: text to syntax, syntax to typed nodes, nodes to three-valued results."""
