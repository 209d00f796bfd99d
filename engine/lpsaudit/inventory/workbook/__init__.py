"""The record workbook. Its sheets and columns come from the schema; its values go through the one grammar."""
