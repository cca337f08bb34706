"""Dropped connections, the system's proxy and its root certificates. Everything here is on loopback."""

import random
import socket
import ssl
import sys
import threading
from contextlib import closing, suppress
from urllib.error import URLError

import pytest

from gazebrowser.core.errors import InputError
from gazebrowser.core.network import open_url, proxy_for
from gazebrowser.features.video.fetching import Fetcher, Unreachable
from gazebrowser.features.video.transfer import Transfer
from tests.support.sites import self_signed_server

CONTENT = random.Random(0).randbytes(5000)


def no_name_server(_host, _port):
    raise socket.gaierror


def fetcher_for(page, **options):
    return Fetcher(page, "", lambda *_: "", bool, **options)


@pytest.mark.parametrize("knows_ranges", [True, False])
def test_a_transfer_goes_on_where_it_broke_off_and_joins_nothing_else(server, knows_ranges):
    answers = ["torn", "busy", "other", "whole"]

    def serve(handler):
        answer = answers.pop(0)
        start = int(handler.headers["Range"][6:].partition("-")[0]) if knows_ranges else 0
        body = CONTENT[start:]
        part = {"Content_Range": f"bytes {start}-4999/5000"} if knows_ranges else {}
        if answer in ("busy", "other"):
            handler.reply(b"<html>" * 999, 503 if answer == "busy" else 200)
        else:
            sent = body[:1500] if answer == "torn" else body
            handler.reply(sent, 206 if knows_ranges else 200, Content_Length=len(body), **part)

    server.routes["/film"] = serve
    fetcher = fetcher_for(server.origin)
    with closing(Transfer(fetcher, server.url("film"), range(100, 4000), patience_s=20)) as transfer:
        assert transfer.read(9999) == CONTENT[100:4000]
    answers.append("torn")
    with pytest.raises(Unreachable):
        Transfer(fetcher, server.url("film")).read(9999)


def test_requests_go_through_the_systems_proxy_but_not_to_this_computer(server, monkeypatch):
    logins = []

    def answer(handler):
        logins.append(handler.headers["Proxy-Authorization"])
        handler.reply(b"by proxy")

    server.routes["http://films.test/a"] = answer
    monkeypatch.setenv("http_proxy", server.origin.replace("//", "//ann:p%40ss@"))
    monkeypatch.setenv("no_proxy", "near.test")
    fetcher = fetcher_for("http://news.test", resolve=no_name_server)
    assert Transfer(fetcher, "http://films.test/a").read(99) == b"by proxy"
    assert open_url("http://films.test/a", {}, 5).read() == b"by proxy"
    assert logins == ["Basic YW5uOnBAc3M="] * 2
    assert proxy_for("http://near.test/") == proxy_for(server.origin) == ""
    with pytest.raises(OSError):  # a public page does not reach the home network by way of the proxy
        fetcher.reachable("http://printer.lan/")


@pytest.mark.skipif(sys.platform != "linux", reason="other systems keep their roots elsewhere")
def test_a_tunnel_trusts_the_systems_roots_alone(tmp_path, monkeypatch):
    site = self_signed_server(tmp_path, "films.test")
    site.page("film", "a")
    proxy = socket.create_server(("127.0.0.1", 0))

    def carry(source, sink):
        with suppress(OSError):
            while data := source.recv(9999):
                sink.sendall(data)

    def tunnel():
        for _ in range(4):
            with proxy.accept()[0] as near, socket.create_connection(("127.0.0.1", site.port)) as far:
                assert near.recv(9999).startswith(b"CONNECT films.test:443")
                near.sendall(b"HTTP/1.0 200 OK\r\n\r\n")
                threading.Thread(target=carry, args=(far, near), daemon=True).start()
                carry(near, far)
                far.shutdown(socket.SHUT_WR)

    threading.Thread(target=tunnel, daemon=True).start()
    monkeypatch.setenv("https_proxy", f"127.0.0.1:{proxy.getsockname()[1]}")
    monkeypatch.setenv("no_proxy", "")
    fetcher = fetcher_for("https://news.test", resolve=no_name_server)
    with pytest.raises(InputError, match="certificate is not valid"):
        fetcher.open("https://films.test/a")
    with pytest.raises(URLError) as refusal:
        open_url("https://films.test/a", {}, 5)
    assert isinstance(refusal.value.reason, ssl.SSLCertVerificationError)
    monkeypatch.setenv("SSL_CERT_FILE", str(tmp_path / "certificate.pem"))
    assert fetcher.open("https://films.test/a")[0].read().endswith(b"film")
    assert open_url("https://films.test/a", {}, 5).read().endswith(b"film")
    proxy.close()
    site.close()
