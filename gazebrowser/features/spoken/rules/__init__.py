"""The rules of this feature, in plain Python. They know no Qt, and take time as an argument."""
