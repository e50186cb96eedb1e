"""Turns a maker's table or a stock list into catalogue rows."""
