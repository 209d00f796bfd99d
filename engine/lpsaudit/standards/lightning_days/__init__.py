"""Lightning days (QX/T 794) and ground flash density.

Import nothing here: an audit reads a stored result without polars or pyproj.
"""
