"""The ways into the media screens."""
