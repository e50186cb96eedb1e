"""What people read: terminal text, documents and drawings."""
