"""Gives each thing that a page asks for its screen."""
