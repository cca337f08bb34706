"""A soft tick for each selection, and the sounds that screens ask for."""
