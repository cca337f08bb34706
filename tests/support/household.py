"""A person's music, photos and sites, all drawn or made up here."""

import io
import struct

from PIL import Image, ImageDraw

from tests.support.sites import silence_wav

SKIES = ("#f6c177", "#9ccfd8", "#c4a7e7", "#ebbcba", "#a3c4f3", "#f2d492")


def landscape(number, size=(900, 600), form="JPEG"):
    """Returns a picture file of hills under a sky whose colour is SKIES[number]."""
    width, height = size
    picture = Image.new("RGB", size, SKIES[number % len(SKIES)])
    pen = ImageDraw.Draw(picture)
    pen.circle(((0.15 + 0.13 * (number % 6)) * width, 0.3 * height), 0.1 * height, "#fffaf0")
    pen.ellipse((-0.3 * width, 0.6 * height, 0.7 * width, 1.6 * height), "#5f9160")
    pen.ellipse((0.3 * width, 0.68 * height, 1.4 * width, 1.6 * height), "#3f7052")
    file = io.BytesIO()
    picture.save(file, form)
    return file.getvalue()


def tagged_wav(seconds, title, artist, album="", cover=None):
    """Returns silence with an ID3 tag."""
    frames = [
        (name, b"\x01" + text.encode("utf-16"))
        for name, text in ((b"TIT2", title), (b"TPE1", artist), (b"TALB", album))
    ]
    if cover:
        frames.append((b"APIC", b"\0image/jpeg\0\x03\0" + cover))
    body = b"".join(name + struct.pack(">IH", len(content), 0) + content for name, content in frames)
    body += b"\0" * (len(body) % 2)
    tag = b"ID3\x03\0\0" + bytes(len(body) >> shift & 0x7F for shift in (21, 14, 7, 0)) + body
    chunks = silence_wav(seconds)[8:] + b"id3 " + struct.pack("<I", len(tag)) + tag
    return b"RIFF" + struct.pack("<I", len(chunks)) + chunks
