"""Fits the browser to the person: its look on pages, spoken names, the screen to use, hints, and help in trouble."""
