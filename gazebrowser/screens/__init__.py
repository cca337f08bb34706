"""Private: the screens, one module or folder each. A screen offers a Scene and acts on a Selection."""
