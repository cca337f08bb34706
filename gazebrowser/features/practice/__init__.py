"""The ways into the practice flat."""
