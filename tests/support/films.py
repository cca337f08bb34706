"""Real H.264 and AAC, as ffmpeg writes them, and a server that answers ranges as a real one does."""

import mimetypes
import os
import re
import shlex
import shutil
import subprocess

CAPTIONS = "WEBVTT\n\n00:00.000 --> 00:20.000\n<i>Good</i> morning &amp; welcome\n\n00:20.000 --> 01:00.000\nGoodbye\n"
READY_MADE = os.environ.get("GAZEBROWSER_TEST_FILMS")  # under Wine, which has no ffmpeg


def can_make_films():
    return bool(READY_MADE or shutil.which("ffmpeg"))


def make_films(folder, size="320x180", rate=5, source="color=red"):
    """40 s each: film.mp4, sound.m4a, and HLS as master.m3u8 in ts, fmp4, ranges and aes."""
    if READY_MADE:
        shutil.copytree(READY_MADE, folder, dirs_exist_ok=True)
        return

    def run(arguments, cwd=folder):
        cwd.mkdir(exist_ok=True)
        subprocess.run(["ffmpeg", "-v", "error", "-y", *shlex.split(arguments)], cwd=cwd, check=True)

    joiner = ":" if "=" in source else "="
    run(
        f"-f lavfi -i {source}{joiner}s={size}:r={rate} -f lavfi -i sine=r=22050 -t 40 -c:v libx264 -preset ultrafast"
        f" -g {2 * rate} -pix_fmt yuv420p -c:a aac film.mp4"
    )
    run("-i film.mp4 -vn -c copy sound.m4a")
    (folder / "film.vtt").write_text(CAPTIONS)
    hls = "-i ../film.mp4 -c copy -f hls -hls_time 4 -hls_playlist_type vod -master_pl_name master.m3u8"
    run(f"{hls} part.m3u8", folder / "ts")
    run(f"{hls} -hls_enc 1 -hls_enc_key 0123456789abcdef part.m3u8", folder / "aes")
    apart = '-map 0:v -map 0:a -var_stream_map "v:0,agroup:a a:0,agroup:a"'
    run(f"{hls} {apart} -hls_segment_type fmp4 part%v.m3u8", folder / "fmp4")
    run(f"{hls} -hls_segment_type fmp4 -hls_flags single_file part.m3u8", folder / "ranges")


def serve_films(server, folder, allowed=lambda handler: True, prefix=""):
    """Returns the list that the requests' paths and headers are added to."""
    requests = []

    def send(handler, file):
        requests.append((handler.path, handler.headers))
        data = file.read_bytes()
        wanted = re.match(r"bytes=(\d+)-(\d*)", handler.headers.get("Range", ""))
        kind = {".ts": "video/mp2t", ".m3u8": "application/x-mpegURL"}.get(
            file.suffix
        ) or mimetypes.guess_type(file)[0]
        headers = {
            "media_type": kind or "application/octet-stream",
            "Accept_Ranges": "bytes",
            "Access_Control_Allow_Origin": "*",
        }
        if not allowed(handler):
            handler.reply(b"", 403)
        elif wanted:
            start = int(wanted[1])
            end = min(int(wanted[2] or len(data)), len(data) - 1)
            handler.reply(
                data[start : end + 1], 206, Content_Range=f"bytes {start}-{end}/{len(data)}", **headers
            )
        else:
            handler.reply(data, **headers)

    for file in folder.rglob("*.*"):
        server.routes[f"{prefix}/{file.relative_to(folder).as_posix()}"] = lambda handler, file=file: send(
            handler, file
        )
    return requests
