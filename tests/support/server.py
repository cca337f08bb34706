"""A loopback web server for tests/pages. 127.0.0.1 and localhost are two origins."""

import threading
from http.server import SimpleHTTPRequestHandler, ThreadingHTTPServer
from pathlib import Path

PAGES = Path(__file__).resolve().parents[1] / "pages"


class Server:
    def __init__(self, folder=PAGES, tls=None):
        self.requests = []  # (path, body)
        self.routes = {}  # path: function(handler)
        owner = self

        class Handler(SimpleHTTPRequestHandler):
            def __init__(self, *args):
                super().__init__(*args, directory=str(folder))

            def do_GET(self):
                self.body = self.rfile.read(int(self.headers.get("Content-Length", 0)))
                owner.requests.append((self.path, self.body))
                path = self.path.partition("?")[0]
                file = folder / path.lstrip("/")
                if path in owner.routes:
                    owner.routes[path](self)
                elif file.suffix == ".html" and file.is_file():
                    self.reply(file.read_bytes().replace(b"OTHER_ORIGIN", owner.other_origin.encode()))
                else:
                    super().do_GET()

            do_POST = do_GET

            def reply(self, body, status=200, media_type="text/html; charset=utf-8", **headers):
                self.send_response(status)
                for name, value in {
                    "Content_Type": media_type,
                    "Content_Length": len(body),
                    **headers,
                }.items():
                    self.send_header(name.replace("_", "-"), str(value))
                self.end_headers()
                self.wfile.write(body)

            def log_message(self, *args):
                pass

        self._http = ThreadingHTTPServer(("127.0.0.1", 0), Handler)
        self._http.handle_error = lambda *_: None
        if tls:
            self._http.socket = tls.wrap_socket(self._http.socket, server_side=True)
        self.port = self._http.server_port
        self.origin = f"{'https' if tls else 'http'}://127.0.0.1:{self._http.server_port}"
        self.other_origin = self.origin.replace("127.0.0.1", "localhost")
        threading.Thread(target=self._http.serve_forever, args=(0.05,), daemon=True).start()

    def url(self, path):
        return f"{self.origin}/{path}"

    def page(self, html, path=None):
        path = path or f"made{len(self.routes)}"
        body = f"<!doctype html>{html}".replace("OTHER_ORIGIN", self.other_origin).encode()
        self.routes[f"/{path}"] = lambda handler: handler.reply(body)
        return self.url(path)

    def close(self):
        self._http.shutdown()
        self._http.server_close()
