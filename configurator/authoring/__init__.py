"""Tools for the people who write rules and tables: examples, lint and the rule reference."""
