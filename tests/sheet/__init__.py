"""The contact sheet: a picture of every screen, at two sizes, in light, dark and Hebrew."""
