"""Answers every row of a list of drives, in this process or in several."""
