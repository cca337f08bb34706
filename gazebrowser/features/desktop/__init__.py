"""Living on a desktop: the icon, a second start, starting at log-in and being the default browser."""
