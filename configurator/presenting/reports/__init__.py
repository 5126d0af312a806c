"""The reports on a batch, and the empty workbook to fill in."""
