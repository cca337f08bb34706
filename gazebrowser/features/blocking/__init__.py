"""Blocking adverts and cookie banners: the agreement to it, and the exception for a site."""
