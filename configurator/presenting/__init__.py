"""Turns results into text, pages and workbooks. It decides nothing."""
