"""The ways into the first run."""
