"""Tells the carer when the person has lost control of the browser, and so cannot call."""
