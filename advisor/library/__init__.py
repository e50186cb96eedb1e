"""Loads and validates rules, knowledge and catalogues."""
