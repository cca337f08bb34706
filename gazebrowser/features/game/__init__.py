"""The ways into the training game."""
