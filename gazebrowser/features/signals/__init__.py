"""The signals screen, and the search for devices."""
