"""The call for help: on offer everywhere, louder than any page, and not ended by a crash."""
