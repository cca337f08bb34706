"""Choosing by the P300 response to a matrix of flashing cells."""
