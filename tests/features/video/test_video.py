"""H.264 and AAC in the browser's own player."""

import pytest

from gazebrowser.core.errors import InputError
from gazebrowser.features.video.cookies import site_domain
from gazebrowser.features.video.fetching import Fetcher
from gazebrowser.web.cookie_file import read_cookies
from tests.support.driver import wait_for
from tests.support.films import can_make_films, make_films, serve_films

HLS_BY_SCRIPT = "<video controls title=Film width=600></video><script>fetch('/{0}/master.m3u8').then(() => fetch('/{0}/{1}'))</script>"


@pytest.fixture(scope="module")
def films(tmp_path_factory):
    if not can_make_films():
        pytest.skip("ffmpeg is not installed")
    make_films(folder := tmp_path_factory.mktemp("films"))
    return folder


def shows_red(driver):
    colour = driver.app.window.grab().toImage().pixelColor(*map(round, driver.shell.layout.page.centre))
    return driver.screen == "video" and colour.red() > 230 and colour.green() < 30


def fault_of(driver):
    driver.wait_screen("video")
    return driver.wait(lambda: driver.app.screen.playback.fault)


def test_a_file_plays_with_the_pages_cookies_and_every_control_works(driver, server, films):
    requests = serve_films(server, films, lambda handler: "pass=1" in handler.headers.get("Cookie", ""))
    server.routes["/enter"] = lambda handler: handler.reply(
        b"", 302, Location="/news?day=1", Set_Cookie="pass=1; HttpOnly"
    )
    server.page(
        "<title>News</title><video controls title=Film width=600 src=film.mp4><track src=film.vtt label=English kind=captions></video>",
        "news",
    )
    driver.open(server.url("enter"))
    driver.target("play_video")
    driver.choose("Film")
    driver.wait(lambda: shows_red(driver))
    assert requests[-1][1]["Referer"] == server.url("news?day=1")
    playback = driver.app.screen.playback
    player = playback.jukebox.player
    driver.choose("stop", "volume_down", "video_options", "captions:0")
    assert driver.wait(lambda: playback.caption) == "Good morning & welcome"
    driver.choose("skip", "skip", "video_options", "speed:1.5")
    driver.wait(lambda: playback.caption == "Goodbye")
    assert (player.speed, round(playback.jukebox.player.volume, 2), player.playing) == (
        1.5,
        0.8,
        False,
    )
    driver.choose("video_options", "jump:1", "play", "full_screen")
    driver.wait(lambda: 4000 < player.state.position_ms < 15_000)
    assert not driver.find("skip") and driver.find("talk")
    driver.choose("pause")
    driver.wait(lambda: driver.app.view.painters)
    driver.choose("resume", "back", "back")
    driver.wait_title("News")


@pytest.mark.parametrize(
    ("kind", "part"), [("ts", "part.m3u8"), ("fmp4", "part0.m3u8"), ("aes", "part.m3u8")]
)
def test_a_stream_that_a_script_asked_for_plays(driver, server, films, kind, part):
    serve_films(server, films)
    driver.open(server.page(HLS_BY_SCRIPT.format(kind, part)))
    driver.choose("play_video")
    driver.wait(
        lambda: shows_red(driver) or (driver.app.screen.name == "video" and driver.app.screen.playback.fault)
    )
    playback = driver.app.screen.playback
    assert not playback.fault and playback.jukebox.player.state.has_audio


def test_the_pages_own_play_button_plays_a_sound_and_a_saved_page_plays_its_file(driver, server, films):
    serve_films(server, films)
    driver.open(
        server.page(
            "<audio id=a preload=none src=sound.m4a></audio><button onclick='a.play().catch(() => {})'>Listen</button>"
        )
    )
    driver.choose("Listen")
    driver.wait(
        lambda: driver.screen == "video" and driver.app.screen.playback.jukebox.player.state.has_audio
    )
    (films / "saved.html").write_text("<video controls title=Film width=600 src=film.mp4></video>")
    driver.open((films / "saved.html").as_uri())
    driver.choose("play_video")
    driver.wait(lambda: shows_red(driver))


def test_another_site_gets_neither_cookies_nor_referer(driver, server, films):
    requests = serve_films(server, films)
    parts = (films / "ts/part.m3u8").read_text().replace("part", f"{server.other_origin}/ts/part")
    server.routes["/far.m3u8"] = lambda handler: handler.reply(
        parts.encode(), media_type="application/x-mpegURL"
    )
    driver.open(
        server.other_origin
        + "/"
        + server.page("<script>document.cookie = 'far=1; SameSite=None; Secure'</script>").rpartition("/")[2]
    )
    driver.open(
        server.page(
            "<script>document.cookie = 'near=1'</script><video controls width=600 src=far.m3u8></video>"
        )
    )
    driver.choose("play_video")
    driver.wait(lambda: shows_red(driver))
    assert requests and not any(headers["Cookie"] or headers["Referer"] for _, headers in requests)


def test_a_backup_variant_takes_over_and_a_refusal_is_told_with_the_way_on(driver, server, films):
    is_open = [True]
    serve_films(server, films, lambda handler: is_open[0] and "ticket=1" in handler.headers.get("Cookie", ""))
    master = b"#EXTM3U\n#EXT-X-STREAM-INF:BANDWIDTH=9\ngone.m3u8\n#EXT-X-STREAM-INF:BANDWIDTH=9\nranges/part.m3u8\n"
    server.routes["/two.m3u8"] = lambda handler: handler.reply(
        master, media_type="application/x-mpegURL", Set_Cookie="ticket=1; Path=/ranges"
    )
    driver.open(server.page("<video controls width=600 src=two.m3u8></video>"))
    driver.select("play_video")
    driver.wait(lambda: shows_red(driver))
    player = driver.app.screen.playback.jukebox.player
    is_open[0] = False
    driver.select("video_options", "jump:6")
    driver.target("try_again")
    assert "403" in driver.app.view.texts[-1].text and "continue from 0:2" in driver.app.view.texts[-1].text
    is_open[0] = True
    halted_ms = player.state.position_ms
    driver.select("try_again")
    first = driver.wait(lambda: player.state.position_ms > halted_ms and player.state.position_ms)
    assert 20_000 <= halted_ms < first < 28_000 and not driver.app.screen.playback.fault


def test_cookies_and_the_place_outlast_a_restart_and_same_site_is_followed(launch, server, films):
    requests = serve_films(server, films, lambda handler: "pass=1" in handler.headers.get("Cookie", ""))
    enter = "<script>document.cookie = 'pass=1; SameSite=None; Secure'; document.cookie = 'lax=1; Secure'</script>"
    page = server.page("<video controls width=600 src=OTHER_ORIGIN/film.mp4></video>")
    driver = launch()
    driver.open(server.page(enter).replace(server.origin, server.other_origin))
    driver.open(page)
    driver.select("play_video")
    driver.wait(lambda: shows_red(driver))
    driver.select("video_options", "jump:5")
    driver.wait(lambda: driver.app.screen.playback.jukebox.player.state.position_ms > 20_500)
    driver.select("back")
    driver.close()
    driver = launch()
    driver.select("play_video")
    driver.wait(lambda: shows_red(driver))
    assert driver.app.screen.playback.jukebox.player.state.position_ms >= 20_000
    assert {headers["Cookie"] for _, headers in requests if headers["Connection"] == "close"} == {"pass=1"}


def test_cookies_of_an_earlier_run_are_sent_where_chromium_locks_their_file(
    launch, server, films, monkeypatch
):
    monkeypatch.setattr("gazebrowser.web.storage._LOCKS_COOKIES", True)
    requests = serve_films(server, films, lambda handler: "pass=1" in handler.headers.get("Cookie", ""))
    enter = "<script>document.cookie = 'pass=1; SameSite=None; Secure'; document.cookie = 'lax=1; Secure'</script>"
    driver = launch()
    driver.open(server.page(enter).replace(server.origin, server.other_origin))
    driver.open(server.page("<video controls width=600 src=OTHER_ORIGIN/film.mp4></video>"))
    driver.close()
    wait_for(lambda: read_cookies(driver.app.profile.folder / "web" / "Cookies"))
    driver = launch()
    driver.select("play_video")
    driver.wait(lambda: shows_red(driver))
    assert {headers["Cookie"] for _, headers in requests if headers["Connection"] == "close"} == {"pass=1"}


def test_a_page_cannot_play_a_file_or_pass_a_list_of_them(driver, server, films):
    film = (films / "ts/part0.ts").as_uri()
    playlist = f"#EXTM3U\n#EXT-X-TARGETDURATION:4\n#EXTINF:4,\n{film}\n#EXT-X-ENDLIST\n".encode()
    bodies = (playlist, b"ID3\3\0\0\0\0\0\0" + playlist, f"ffconcat version 1.0\nfile {film}\n".encode())
    for at, body in enumerate(bodies):
        server.routes[f"/{at}.mp4"] = lambda handler, body=body: handler.reply(body, media_type="video/mp4")
    server.routes["/3.mp4"] = lambda handler: handler.reply(b"", 302, Location=film)
    for at in range(4):
        driver.open(server.page(f"<video controls width=600 src={at}.mp4></video>"))
        driver.select("play_video")
        assert ("may not play" if at in (0, 3) else "cannot be played") in fault_of(driver)


@pytest.mark.parametrize(
    ("page", "url", "found", "allowed"),
    [
        ("https://news.example", "https://cdn.example/a.mp4", "93.184.216.34", True),
        ("https://news.example", "https://cdn.example/a.mp4", "127.0.0.1", False),
        ("https://news.example", "https://cdn.example/a.mp4", "::ffff:192.168.1.1", False),
        ("https://news.example", "https://cdn.example:25/a.mp4", "93.184.216.34", False),
        ("https://news.example", "ftp://cdn.example/a.mp4", "93.184.216.34", False),
        ("http://nas.local", "http://camera.local/a.mp4", "192.168.1.9", True),
        ("http://nas.local", "http://camera.local/a.mp4", "127.0.0.1", False),
        ("http://localhost", "http://camera.local/a.mp4", "fe80::1", False),
        ("http://tv.localhost", "http://tv.localhost/a.mp4", "127.0.0.1", True),
        ("http://tv.localhost", "http://tv.localhost/a.mp4", "93.184.216.34", False),
        ("file:///saved.html", "https://cdn.example/a.mp4", "93.184.216.34", False),
    ],
)
def test_a_stream_lies_no_nearer_than_its_page(page, url, found, allowed):
    """Nothing is sent: the name is resolved by the test, and only the verdict is asked for."""
    fetcher = Fetcher(page, "", lambda *_: "", bool, lambda _host, _port: [found])
    if allowed:
        assert fetcher.reachable(url)[1] == [found]
    else:
        with pytest.raises(InputError, match="may not"):
            fetcher.reachable(url)


def test_sites_follow_the_public_suffixes(qt):
    sites = [
        site_domain(f"https://{host}/")
        for host in ("a.b.bbc.co.uk", "ann.github.io", "v.example.com", "127.0.0.1")
    ]
    assert sites == ["bbc.co.uk", "ann.github.io", "example.com", "127.0.0.1"]
