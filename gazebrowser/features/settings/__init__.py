"""The settings' place in the menu, and moving bookmarks in and out."""
