"""Whether a film plays to its end, with nothing skipped, through a long pause and a failing network.

Stock nginx serves H.264 on loopback. A simulated line between it and the player is cut or stalled. All cases run
at once and in real time, which takes under three minutes. `--data` is not needed.
"""

import shlex
import shutil
import socket
import subprocess
import tempfile
import threading
import time
from contextlib import contextmanager, suppress
from pathlib import Path

from gazebrowser.core.errors import InputError
from gazebrowser.features.video import playback, relay
from gazebrowser.features.video.cookies import CookieMirror
from tests.benchmarks._command import count, run
from tests.benchmarks.live import install
from tests.support.driver import Driver, spin, wait_for

LENGTH_S = 48
FRAMES_PER_S = 5
BITS_PER_S = 8_000_000  # enough that no buffer on the way holds the film
LINE_BYTES_PER_S = 1.5 * BITS_PER_S / 8
TROUBLE_AT_MS = 6000
LONGEST_SKIP_S = 2.5
STREAMS = {"mp4": "film.mp4", "hls": "ts/part.m3u8", "hls_byte_ranges": "ranges/part.m3u8"}
TROUBLES_S = {"pause": 70, "drop": 3, "stall": 15, "outage": 40}
NGINX = """daemon off; master_process off; pid nginx.pid; error_log errors.log info; events {{}}
http {{ access_log off; {folders} server {{ listen 127.0.0.1:{port}; root .; }} }}"""


class Line:
    """A home's line to one server, which can be cut or stalled."""

    def __init__(self, server_port):
        self.cut_until = 0.0
        self.stalled_until = 0.0
        self._server_port = server_port
        self._links = []
        self._listener = socket.create_server(("127.0.0.1", 0))
        self.origin = f"http://127.0.0.1:{self._listener.getsockname()[1]}"
        threading.Thread(target=self._accept, daemon=True).start()

    def cut(self, seconds):
        self.cut_until = time.monotonic() + seconds
        for link in self._links:
            with suppress(OSError):
                link.shutdown(socket.SHUT_RDWR)

    def close(self):
        self._links.append(self._listener)
        self.cut(0)

    def _accept(self):
        with suppress(OSError), self._listener:
            while True:
                threading.Thread(target=self._carry, args=(self._listener.accept()[0],), daemon=True).start()

    def _carry(self, near):
        with suppress(OSError), near:
            if time.monotonic() < self.cut_until:
                return
            with socket.create_connection(("127.0.0.1", self._server_port)) as far:
                self._links += [near, far]
                far.sendall(near.recv(65536))
                while data := far.recv(65536):
                    time.sleep(max(self.stalled_until - time.monotonic(), len(data) / LINE_BYTES_PER_S))
                    near.sendall(data)


class Viewer:
    """Watches one film. The only thing that they choose is Stop, and Play after the pause."""

    def __init__(self, app, cookies, server_port, path, trouble, seconds):
        self.line = Line(server_port)
        page = f"{self.line.origin}/"
        sources = {
            "label": "",
            "page": page,
            "own": [page + path],
            "streams": [],
            "others": [],
            "captions": [],
        }
        self.playback = playback.Playback(app, sources, cookies)
        self.player = self.playback.jukebox.player
        self.trouble = trouble
        self.seconds = seconds
        self.began = None
        self.is_resting = False
        self.told = False
        self.frames = 0
        self.longest_skip_ms = 0
        self.reached_ms = 0
        self.player.picture_changed.add(self._count_frame)

    @property
    def is_over(self):
        return self.player.state.ended or bool(self.playback.fault)

    def watch(self):
        now = time.monotonic()
        position_ms = self.player.state.position_ms
        self.longest_skip_ms = max(self.longest_skip_ms, position_ms - self.reached_ms)
        self.reached_ms = max(self.reached_ms, position_ms)
        self.told |= self.playback.is_waiting
        if self.began is None and position_ms > TROUBLE_AT_MS:
            self.began = now
            self.is_resting = self.trouble == "pause"
            if self.is_resting:
                self.playback.toggle()
            elif self.trouble == "stall":
                self.line.stalled_until = now + self.seconds
            else:
                self.line.cut(self.seconds)
        elif self.is_resting and now > self.began + self.seconds:
            self.is_resting = False
            self.playback.toggle()

    def outcome(self):
        frames_shown = self.frames / (LENGTH_S * FRAMES_PER_S)
        is_whole = self.longest_skip_ms < 1000 * LONGEST_SKIP_S and frames_shown > 0.85
        return {
            "plays_on": self.player.state.ended and is_whole,
            "frames_shown": frames_shown,
            "longest_skip_s": self.longest_skip_ms / 1000,
            "said_that_it_waits": self.told,
            "fault": self.playback.fault,
        }

    def close(self):
        self.playback.stop()
        self.line.close()

    def _count_frame(self):
        self.frames += 1


def make_films(folder):
    hls = "-i film.mp4 -c copy -f hls -hls_time 4 -hls_playlist_type vod"
    for name in ("ts", "ranges"):
        (folder / name).mkdir()
    for arguments in (
        f"-f lavfi -i testsrc2=s=160x90:r={FRAMES_PER_S} -f lavfi -i sine=r=22050 -t {LENGTH_S} -c:v libx264"
        f" -preset ultrafast -g {2 * FRAMES_PER_S} -b:v {BITS_PER_S} -minrate {BITS_PER_S} -maxrate {BITS_PER_S}"
        f" -bufsize {BITS_PER_S // 2} -x264-params nal-hrd=cbr -pix_fmt yuv420p -movflags faststart film.mp4",
        f"{hls} ts/part.m3u8",
        f"{hls} -hls_segment_type fmp4 -hls_flags single_file ranges/part.m3u8",
    ):
        subprocess.run(["ffmpeg", "-v", "error", *shlex.split(arguments)], cwd=folder, check=True)


@contextmanager
def nginx(program, folder):
    """Yields its port. Its time limits are the stock ones."""
    with socket.create_server(("127.0.0.1", 0)) as free:
        port = free.getsockname()[1]
    folders = " ".join(f"{use}_temp_path .;" for use in ("client_body", "proxy", "fastcgi", "uwsgi", "scgi"))
    (folder / "nginx.conf").write_text(NGINX.format(port=port, folders=folders))
    process = subprocess.Popen([program, "-p", folder, "-c", "nginx.conf", "-e", "errors.log"])
    try:
        wait_for((folder / "nginx.pid").exists)
        yield port
    finally:
        process.terminate()
        process.wait()


class Downloads(install.Cache):
    def nginx(self):
        """Debian's program, only unpacked, since installing it would start a server on every interface."""

        def unpack(folder):
            install.run("apt-get", "download", "nginx", cwd=folder)
            install.run("dpkg-deb", "--extract", *folder.glob("*.deb"), folder)

        return self._part("nginx", b"nginx", unpack) / "usr/sbin/nginx"


def measure(options):
    if not shutil.which("ffmpeg"):
        raise InputError("This benchmark needs ffmpeg.")
    program = Downloads(options.cache).nginx()
    if options.no_recovery:
        relay.PATIENCE_S = 0
        playback._MOST_RESTARTS = 0
    troubles = {name: options.pause if name == "pause" else TROUBLES_S[name] for name in options.troubles}
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        make_films(folder)
        driver = Driver()
        cookies = CookieMirror(driver.browser.web, driver.browser.cookies_at_start)
        with nginx(program, folder) as port:
            viewers = {
                f"{stream} {trouble}": Viewer(driver.app, cookies, port, STREAMS[stream], trouble, seconds)
                for stream in options.streams
                for trouble, seconds in troubles.items()
            }
            deadline = time.monotonic() + LENGTH_S + max(troubles.values()) + 60
            while time.monotonic() < deadline and not all(viewer.is_over for viewer in viewers.values()):
                spin(100)
                for viewer in viewers.values():
                    viewer.watch()
            outcomes = {name: viewer.outcome() for name, viewer in viewers.items()}
            for viewer in viewers.values():
                viewer.close()
        driver.close()
        timeouts = (folder / "errors.log").read_text().count("timed out")
    played = sum(outcome["plays_on"] for outcome in outcomes.values())
    return {"plays_on": played / len(outcomes), "ended_by_nginx": timeouts, "cases": outcomes}


def add_options(add):
    add("--streams", nargs="+", choices=STREAMS, default=list(STREAMS))
    add("--troubles", nargs="+", choices=TROUBLES_S, default=list(TROUBLES_S))
    add("--cache", default=install.USUAL_CACHE, metavar="FOLDER", help="where nginx is unpacked")
    add("--pause", type=count, default=TROUBLES_S["pause"], metavar="SECONDS")
    add(
        "--no-recovery",
        action="store_true",
        help="never try a connection again, to show that the cases can fail",
    )


def main():
    run(measure, add_options)
