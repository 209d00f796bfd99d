"""DXF drawings to inventories and back. It needs the `cad` extra."""
