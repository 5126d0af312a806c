"""The language of rule files: expressions, their types and units, and message templates."""
