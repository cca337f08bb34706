"""The stores and file formats of this feature. They know no Qt."""
