"""Keeps the browser in front of other windows and in touch with its switches, and lets a carer step out."""
