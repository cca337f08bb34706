"""The optional downloads: the language model, and natural voices."""
