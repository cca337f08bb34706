"""The way to support files and backups."""
