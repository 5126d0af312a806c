"""From a validated specification to a result. Reads no user files and presents nothing."""
