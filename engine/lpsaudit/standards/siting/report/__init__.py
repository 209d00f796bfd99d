"""The siting report: charts and forms for QX/T 722 and QX/T 675, and the comparison of candidates."""
