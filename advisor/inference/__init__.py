"""Runs the rules on experta."""
