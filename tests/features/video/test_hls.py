"""Playlists and captions, against RFC 8216."""

import pytest

from gazebrowser.features.video.captions import fetch_captions
from gazebrowser.features.video.fetching import Fetcher
from gazebrowser.features.video.hls import Playlist, Source

BASE = "https://a.example/show/list.m3u8"


def relayed(text, url=BASE, inherited=None):
    """Returns the rewritten playlist, and the sources that it names."""
    sources = []
    written = Playlist(text, url, inherited).rewritten(
        lambda source, ending: sources.append(source) or f"http://relay/x.{ending}"
    )
    return written, sources


def test_a_playlist_keeps_no_address_of_its_own():
    text = (
        '#EXTM3U\r#EXT-X-KEY:METHOD=AES-128,URI="file:///k",IV=0x1\r#EXT-X-MAP:URI="file:///m"\r#EXT-X-PART:URI="file:///p"\r'
        '#EXT-X-MEDIA:TYPE=AUDIO,URI="file:///a"\r#EXTINF:4,file:///t\rfile:///s\r'
    )
    assert "file:" not in relayed(text)[0]


def test_drm_is_known_unless_an_open_key_stands_beside_it():
    locked = '#EXT-X-KEY:METHOD=SAMPLE-AES,URI="skd://1",KEYFORMAT="com.apple.streamingkeydelivery"\n'
    both = f'{locked}#EXT-X-KEY:METHOD=AES-128,URI="key"\n'
    assert Playlist(locked, BASE).is_locked and not Playlist(both, BASE).is_locked
    assert relayed(both)[1] == [Source("https://a.example/show/key")]


@pytest.mark.parametrize(
    ("variants", "order"),
    [
        (['BANDWIDTH=64000,CODECS="mp4a.40.2"', "RESOLUTION=1920x1080"], [1]),
        (["BANDWIDTH=64000", "RESOLUTION=1920x1080"], [1, 0]),
        (
            [
                'CODECS="av01.0.04M.08",RESOLUTION=1280x720',
                'CODECS="avc1.4d401e,mp4a.40.2",RESOLUTION=640x360',
            ],
            [1, 0],
        ),
        (
            ["RESOLUTION=1920x1080", "RESOLUTION=1280x720", "RESOLUTION=640x360", "RESOLUTION=1280x720"],
            [1, 3, 2, 0],
        ),
        (['BANDWIDTH=1,CODECS="mp4a.40.5"', 'BANDWIDTH=2,CODECS="mp4a.40.2"'], [1, 0]),
    ],
)
def test_variants_are_tried_from_the_best_that_can_be_shown(variants, order):
    text = "".join(f"#EXT-X-STREAM-INF:{about}\n# a comment\n\n{at}\n" for at, about in enumerate(variants))
    assert [int(one.main.url[-1]) for one in Playlist(text, BASE).variants()] == order


def test_variables_come_from_the_playlist_its_address_and_its_parent():
    parent = '#EXT-X-DEFINE:NAME="v",VALUE="hd"\n#EXT-X-DEFINE:QUERYPARAM="t"\n#EXT-X-STREAM-INF:BANDWIDTH=1\n{$v}/list?t={$t}'
    (inner,) = relayed(parent, f"{BASE}?t=a+b")[1]
    assert inner.url == "https://a.example/show/hd/list?t=a+b"
    child = '#EXT-X-DEFINE:IMPORT="v"\n#EXTINF:4,\n{$v}{$t}.ts'
    assert relayed(child, inner.url, dict(inner.variables))[1][0].url == "https://a.example/show/hd/hd{$t}.ts"


def test_each_byte_range_is_a_source_and_only_a_gap_may_lack():
    text = (
        '#EXT-X-MAP:URI="a",BYTERANGE="10@0"\n#EXTINF:4,\n#EXT-X-BYTERANGE:20@10\na\n#EXTINF:4,\n#EXT-X-BYTERANGE:5\na\n'
        "#EXT-X-GAP\n#EXTINF:4,\nb\n#EXT-X-ENDLIST"
    )
    written, sources = relayed(text)
    assert "BYTERANGE" not in written
    assert [one.span for one in sources] == [range(10), range(10, 30), range(30, 35), None]
    assert [one.may_lack for one in sources] == [False, False, False, True]


def test_captions_follow_their_map_from_the_start_of_the_video(server):
    def part(ticks, words):
        return f"WEBVTT\nX-TIMESTAMP-MAP=LOCAL:00:00:01.000,MPEGTS:{ticks}\n\n00:01.000 --> 00:03.000\n{words}\n".encode()

    # One packet of MPEG-TS, whose picture is stamped 65,536 ticks.
    packet = b"\x47\x41\x00\x10\0\0\1\xe0\0\0\x80\x80\x05\x21\x00\x05\x00\x01".ljust(188, b"\xff")
    files = {
        "words": b"#EXTM3U\n#EXTINF:4,\n1\n#EXTINF:4,\n2",
        "1": part(65_536 + 2 * 90_000, "One"),
        "2": part(65_536 + 6 * 90_000, "Two"),
        "video": b"#EXTM3U\n#EXTINF:4,\npacket",
        "packet": packet,
    }
    for name, content in files.items():
        server.routes[f"/{name}"] = lambda handler, content=content: handler.reply(content)
    fetcher = Fetcher(server.origin, "", lambda *_: "", bool)
    words = Source(server.url("words"))
    assert fetch_captions(fetcher, words, Source(server.url("video"))) == [(2, 4, "One"), (6, 8, "Two")]
    assert [one.start_s for one in fetch_captions(fetcher, words)] == [1, 5]  # by the first part alone
