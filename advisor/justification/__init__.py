"""The record of why, and the questions asked of it."""
