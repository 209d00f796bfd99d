"""Imports DXF drawings into inventories, and exports audits as drawings. It needs the `cad` extra."""
