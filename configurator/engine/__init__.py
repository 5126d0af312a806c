"""Compiles a design's rules into stages, and matches them."""
