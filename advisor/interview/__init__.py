"""The guided session: which question comes next, and what an answer does to the case."""
