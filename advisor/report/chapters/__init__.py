"""The parts of a report. Each takes the dossier and yields blocks."""
