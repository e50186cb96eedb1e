"""Many cases at once: scenarios and batches."""
