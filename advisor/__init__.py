"""Chooses, sizes and fits the bearings of a shaft, and shows every reason."""
