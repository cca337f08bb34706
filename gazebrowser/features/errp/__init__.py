"""Noticing mistakes by the brain's error response, and offering to undo them."""
