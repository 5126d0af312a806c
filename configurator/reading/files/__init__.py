"""Each kind of file, opened as rows of cells."""
