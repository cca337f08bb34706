"""Keeps the screen from blanking and locking, since the person could not wake it."""
