"""Looks after what suggests words, and tells when it fails. The keyboard itself goes on without it."""
