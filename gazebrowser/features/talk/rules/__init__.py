"""The rules of this feature. They know no Qt."""
