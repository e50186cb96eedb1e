"""From a case to ranked designs."""
