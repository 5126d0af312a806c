"""How much input is read. docs/input.md states the same figures."""

MAX_ROWS = 1_000_000
MAX_COLUMNS = 16_384
MAX_KEYS = 1_000
MAX_CELL_CHARACTERS = 10_000
MAX_LINE_CHARACTERS = 1_000_000
MAX_BYTES = 200_000_000
MAX_WORKBOOK_CELLS = 30_000_000
MAX_TABLES_IN_A_SHEET = 200
MAX_DATASHEET_ROWS = 2_000
# A YAML or JSON document is held in memory whole, at many times its size.
MAX_DOCUMENT_BYTES = 20_000_000
# Longer text is neither a header nor a quantity, which bounds the time spent on it.
MAX_PHRASE_CHARACTERS = 300
