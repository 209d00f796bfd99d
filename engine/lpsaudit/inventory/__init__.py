"""Reads, checks, amends and writes inventories. Every value knows its line or cell."""
