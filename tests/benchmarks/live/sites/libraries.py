"""The pages of software/pages, each around one widget of a library."""

import re
from http.cookiejar import CookieJar
from urllib.parse import urlencode
from urllib.request import HTTPCookieProcessor, ProxyHandler, build_opener

from tests.support.films import serve_films
from tests.support.server import Server


class Libraries:
    def __init__(self, cache, folder=None):
        self._cache = cache
        self._folder = folder or cache.pages()
        self.server = Server(self._folder)

    def url(self, page):
        """`page` is like "mui?slider": a bundle, and one of its pages."""
        bundle, _, name = page.partition("?")
        style = (
            f'<link rel="stylesheet" href="/{bundle}.css">'
            if (self._folder / f"{bundle}.css").exists()
            else ""
        )
        html = f"""<meta charset="utf-8"><title>{name}</title>{style}
            <body style="font-family: sans-serif; margin: 0"><header style="padding: 16px 60px">
            <a href="/">Home</a> · <a href="/help">Help</a> · <a href="/contact">Contact</a></header>
            <main style="margin: 40px 60px; max-width: 1000px"></main><script src="/{bundle}.js"></script>"""
        return f"{self.server.page(html, bundle)}?{name}"

    def add_films(self):
        serve_films(self.server, self._cache.films(), prefix="/films")

    def signed_in(self, sign_in_url, token_field, fields, url):
        """An address that leads to `url` with a fresh sign-in, for tasks that start after one."""
        jar = CookieJar()
        client = build_opener(ProxyHandler({}), HTTPCookieProcessor(jar))
        form = client.open(sign_in_url, timeout=30).read().decode()
        if token_field:
            fields = {token_field: re.search(f'name="{token_field}" value="([^"]+)"', form)[1], **fields}
        client.open(sign_in_url, urlencode(fields).encode(), 30).read()

        def hand_over(handler):  # a cookie is for a host, whatever the port
            handler.send_response(302)
            for cookie in jar:
                handler.send_header("Set-Cookie", f"{cookie.name}={cookie.value}; Path=/")
            handler.send_header("Location", url)
            handler.end_headers()

        self.server.routes["/enter"] = hand_over
        return self.server.url("enter")
