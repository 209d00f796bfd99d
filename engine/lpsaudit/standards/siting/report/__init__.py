"""Siting for people. Everything here is made from the data of `result_types` and an audit's result."""
