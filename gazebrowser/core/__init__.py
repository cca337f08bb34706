"""Private: the plain Python that every other layer shares."""
