"""Where in a grid of cells the headers and the drives are."""
