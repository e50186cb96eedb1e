"""The formats of a report. Each writer takes a document and returns the file's bytes."""
