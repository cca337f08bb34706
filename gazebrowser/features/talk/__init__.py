"""Talk, from everywhere; and reading aloud."""
