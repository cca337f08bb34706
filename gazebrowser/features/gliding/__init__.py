"""Gliding: the eye passes over a word's letters, and one look takes the word."""
