"""A small, clean file of each kind that the program reads, with its reader."""

import io
import json
import sys
import zipfile
from contextlib import suppress
from pathlib import Path

import numpy as np
import openpyxl

from gazebrowser.catalogue import CATALOGUE, open_settings
from gazebrowser.features.documents.stored.answers import Order
from gazebrowser.features.documents.stored.kinds import answer_to
from gazebrowser.features.media.stored.books import read_book
from gazebrowser.features.settings.stored.bookmark_files import read_bookmarks
from gazebrowser.features.support.stored.file_checks import check_file
from gazebrowser.features.talk.stored.obf_import import read_boards
from gazebrowser.profile.media_list import read_playlist
from gazebrowser.recording import xdf_chunks
from gazebrowser.recording.gaze_file import read_gaze
from gazebrowser.recording.reader import read_recording
from gazebrowser.study.forms import read_form
from gazebrowser.study.participants import look_up
from gazebrowser.study.protocol import read_protocol
from gazebrowser.study.session import StudyProgress
from gazebrowser.text.lists import read_phrases
from tests.support.boards import PARTS
from tests.support.letters import open_document_file, word_file
from tests.support.transfer import transfer


def zipped(parts):
    content = io.BytesIO()
    with zipfile.ZipFile(content, "w", zipfile.ZIP_DEFLATED, compresslevel=1) as archive:
        for name, data in parts.items():
            archive.writestr(zipfile.ZipInfo(name), data, zipfile.ZIP_DEFLATED, 1)
    return content.getvalue()


def unzipped(data):
    with zipfile.ZipFile(io.BytesIO(data)) as archive:
        return {name: archive.read(name) for name in archive.namelist()}


def workbook(rows, old=b"", new=b""):
    """With `old` replaced in its sheet."""
    book = openpyxl.Workbook()
    content = io.BytesIO()
    for row in rows:
        book.active.append(row)
    book.save(content)
    parts = unzipped(content.getvalue())
    parts["xl/worksheets/sheet1.xml"] = parts["xl/worksheets/sheet1.xml"].replace(old, new)
    parts["docProps/core.xml"] = b"<coreProperties/>"  # it holds the time
    return zipped(parts)


def epub(chapter, head=b"", times=1):
    package = b'<package><title>Tide</title><manifest><item id="c" href="c.html"/></manifest><spine>%s</spine></package>'
    return zipped(
        {
            "META-INF/container.xml": b'<container><rootfile full-path="p.opf"/></container>',
            "p.opf": head + package % (b'<itemref idref="c"/>' * times),
            "c.html": chapter,
        }
    )


def arrays(**given):
    content = io.BytesIO()
    np.savez(content, **given)
    return zipped(unzipped(content.getvalue()))


def xdf_stream(number, channels, format="float32"):
    fields = f"<channel_count>{channels}</channel_count><channel_format>{format}</channel_format>"
    return xdf_chunks.stream_header(
        number, f"<info><name>S</name><type>EEG</type>{fields}<nominal_srate>10</nominal_srate></info>"
    )


XDF_START = b"XDF:" + xdf_chunks._chunk(1, b"<info><version>1.0</version></info>")
PEOPLE = [["id", "group", "edition"], ["P1", "a", "plain"], ["P2", "b", ""]]
_TIMES = np.arange(6) / 10
_VALUES = np.arange(12.0).reshape(6, 2)
_ROWS = "".join(f"{n / 100},{n % 7},{n % 5}\n" for n in range(12))
_BOARDS = {"version": 1, "boards": [{"id": "b", "text": "B", "tiles": [{"id": "t", "text": "Tea"}]}]}
_MEDIA_LIST = {"version": 1, "stations": [["A", "http://a.example"]], "books": {"a.txt": "A"}, "places": {"a.txt": [1, 2]}}  # fmt: skip
_GAME = {"version": 1, "results": [{"level": "basic_1", "passed": True, "time_ms": 9, "score": 5, "accuracy": 1.0, "errors": 0, "trophy": False}]}  # fmt: skip
_MANIFEST = {
    "version": 1, "kind": "backup", "settings": {"dwell.key_s": 1.0}, "note": "n", "devices": ["d"],
    "tables": {"words": [["a", "b", 1]], "gaze_lessons": [["s", "[]"]], "bookmarks": [["http://a.example", "A", "", 1.0]]},
}  # fmt: skip


def _listed(path):
    return look_up(path, "P1")


def _checked(path):
    return check_file(CATALOGUE, path.name, path.read_bytes())


def _json(data):
    return json.dumps(data).encode()


def _document(path):
    """As the confined process reads it."""
    words = {"picture": "Picture: {text}", "struck": "(struck out: {text})", "comment": "Comment: {text}"}
    return answer_to(Order(path.name, words), path.read_bytes())


SAMPLES = {  # by file name: its reader, and its content
    "marks.html": (read_bookmarks, b'<meta charset="utf-8"><DL><DT><H3>F</H3><DL><!-- c --><DT><A HREF="https://a.example/?a&amp;b">A &#228;</A></DL></DL>'),
    "letter.docx": (_document, word_file()),
    "letter.odt": (_document, open_document_file()),
    "book.epub": (read_book, epub(b'<html><head><style>p{}</style></head><h1>One</h1><p>Low <b>tide</b><br/>&amp; sand</p>', b'<?xml version="1.0" encoding="UTF-8"?>')),
    "book.txt": (read_book, "One\n\nCafé at low tide\n".encode("cp1252")),
    "phrases.csv": (read_phrases, b'sep=;\nPhrase;Note\n"Tea, please";x\nWater;y\n'),
    "phrases.xlsx": (read_phrases, workbook([["Phrase"], ["Tea"], [12]])),
    "people.csv": (_listed, "\n".join(map(",".join, PEOPLE)).encode()),
    "people.xlsx": (_listed, workbook(PEOPLE, b"</sheetData>", b'</sheetData><mergeCells><mergeCell ref="B2:B3"/></mergeCells>')),
    "list.m3u": (read_playlist, b'#EXTM3U\n#EXTINF:1 a="b",One\nfile:///m/a.mp3\nhttp://a.example/r\n'),
    "list.pls": (read_playlist, b"[playlist]\nFile1=http://a.example/r\nTitle1=One\n"),
    "protocol.toml": (lambda path: read_protocol(str(path)), b'title = "T"\n[settings]\ndwell.key_s = 0.8\n[[step]]\nkind = "rest"\nseconds = 4\n[[step]]\nkind = "game"\nlevels = ["basic_1"]\n[[step]]\nkind = "task"\ntext = "Go"\nurl = "https://a.example"\n'),
    "form.toml": (read_form, b'labels = ["No", "Yes"]\npoints = 5\n[[item]]\ntext = "Good?"\nreverse = true\n'),
    "settings.json": (lambda path: open_settings(path).all(), b'{"version": 1, // mine\n"dwell": {"key_s": 0.8}, "language": "de", "devices.gaze": "gazepoint:a:1",}'),
    "boards.json": (_checked, _json(_BOARDS)),
    "one.obf": (lambda path: read_boards(path, "en"), PARTS["boards/home.obf"]),
    "set.obz": (lambda path: read_boards(path, "en"), zipped(PARTS)),
    "shelf.json": (_checked, _json(_MEDIA_LIST)),
    "game.json": (_checked, _json(_GAME)),
    "session.json": (lambda path: StudyProgress.load(path.parent), _json({"version": 1, "participant": "P", "protocol": "q", "adjusted": {"a": 1}})),
    "backup.zip": (transfer.inspect, zipped({"gazebrowser.json": _json(_MANIFEST), "boards.json": _json(_BOARDS), "calibrations/a.npz": arrays(a=_VALUES)})),
    "eeg.npz": (read_recording, arrays(eeg=_VALUES.T, sfreq=10.0, channels=["Cz", "Pz"], onsets=[1, 3], labels=[0, 1])),
    "eeg.csv": (read_recording, f"timestamps,TP9,Marker0\n{_ROWS}".encode()),
    "eeg.txt": (read_recording, f"%OpenBCI\n%Number of channels = 2\n%Sample Rate = 250 Hz\n{_ROWS}".encode()),
    "gaze.csv": (lambda path: read_gaze(path, (1920, 1080)), f"t,x,y\n{_ROWS}".encode()),
    "eeg.xdf": (
        read_recording,
        XDF_START + xdf_stream(1, 2) + xdf_stream(2, 1, "string") + xdf_chunks.numbers(1, _TIMES, _VALUES, "float32")
        + xdf_chunks.BOUNDARY + xdf_chunks.texts(2, _TIMES[:1], [["go"]]) + xdf_chunks.clock_offset(1, 0, 0) + xdf_chunks.footer(1, 0, 1, 6, [(0, 0)]),
    ),
}  # fmt: skip


def read(folder, name, content):
    (folder / name).write_bytes(content)
    return SAMPLES[name][0](folder / name)


def stored_bytes(folder):
    """The content of each file below it. Windows lets nobody read those that an open browser has locked."""
    contents = {}
    for path in filter(Path.is_file, folder.rglob("*")):
        with suppress(*([PermissionError] if sys.platform == "win32" else [])):
            contents[path] = path.read_bytes()
    return contents
