"""Saved sign-ins, and the person's name and address for forms."""
