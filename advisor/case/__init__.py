"""What the user states: models, quantities with units, and readers."""
