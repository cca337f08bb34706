"""Fetches the rest of a model's file, and keeps what has arrived whatever answers."""

from __future__ import annotations

import re
import ssl
from collections.abc import Iterator
from http import HTTPStatus
from http.client import HTTPException, HTTPResponse
from pathlib import Path
from urllib.error import HTTPError

from gazebrowser.core.addresses import site_of
from gazebrowser.core.errors import InputError
from gazebrowser.core.network import open_url
from gazebrowser.core.wording import tr, translatable

_CHUNK_BYTES = 1 << 16
_TIMEOUT_S = 60


def fetch_rest(url: str, path: Path, whole: int) -> Iterator[int]:
    """Adds the rest of a file to what `path` holds. An answer that is something else leaves that as it is."""
    size = path.stat().st_size
    with _answer_from(url, size) as answer:
        chunk = _next_chunk(answer, url)
        sent = re.fullmatch(r"bytes (\d+)-\d+/\d+", answer.getheader("Content-Range", ""))
        start = 0
        if answer.status == HTTPStatus.PARTIAL_CONTENT:
            start = int(sent[1]) if sent else size
        length = answer.getheader("Content-Length", str(whole - start))
        is_page = re.match(rb"(?i)(\xef\xbb\xbf)?\s*<[!?a-z]", chunk) and start == 0
        if is_page or start > size or length != str(whole - start):
            raise _sign_in_wanted(url)
        # A server that knows no ranges sends the whole file again, over what is kept.
        with path.open("r+b") as file:
            file.seek(start)
            while chunk and file.tell() < whole:
                file.write(chunk)
                yield min(max(file.tell(), size), whole)
                chunk = _next_chunk(answer, url)
            if file.tell() < whole:
                raise _broke_off(url)


def _answer_from(url: str, start: int) -> HTTPResponse:
    try:
        return open_url(url, {"Range": f"bytes={start}-"} if start else {}, _TIMEOUT_S)
    except HTTPError as error:
        error.close()
        if error.code == HTTPStatus.NETWORK_AUTHENTICATION_REQUIRED:
            raise _sign_in_wanted(url) from error
        text = translatable("{site} answered with error {code}. Try later, or add it from a folder.")
        raise InputError(tr(text, site=site_of(url), code=error.code)) from error
    except (OSError, HTTPException, ValueError) as error:
        is_impostor = isinstance(getattr(error, "reason", None), ssl.SSLCertVerificationError)
        raise (_sign_in_wanted(url) if is_impostor else _broke_off(url)) from error


def _next_chunk(answer: HTTPResponse, url: str) -> bytes:
    try:
        return answer.read(_CHUNK_BYTES)
    except (OSError, HTTPException) as error:
        raise _broke_off(url) from error


def _broke_off(url: str) -> InputError:
    return InputError(
        tr(
            "The download from {site} was interrupted. Check the internet and try again. It will continue where it stopped.",
            site=site_of(url),
        )
    )


def _sign_in_wanted(url: str) -> InputError:
    return InputError(
        tr(
            "{site} could not be reached. If the Wi-Fi wants a sign-in, open any page and sign in. Then try again, and the download will continue.",
            site=site_of(url),
        )
    )
