"""The window, used by a simulated tracker and headset over LSL."""

import io
import time

import pyxdf
from matplotlib.figure import Figure
from PIL import ImageGrab

from gazebrowser.devices.eeg.simulated import Rhythms
from tests.installed.command_trials import imagery_file
from tests.installed.program import NotTried, first_page, need_models, output, press
from tests.support.films import can_make_films, make_films, serve_films
from tests.support.process import Running, until
from tests.support.senders import Eyes, Headset

BY_GAZE = ("--gaze", "lsl:Eyes")
AT_NO_BUTTON = (960, 5)
GLANCE_S = 0.4
QUICK_P300 = "p300.on_ms=30 p300.off_ms=50 p300.between_s=0.5 p300.calibration_repetitions=4"


def browses_and_types_by_gaze(command, server, folder):
    with Eyes() as eyes, Running(first_page(server), *BY_GAZE, command=command) as app:
        app.listen()
        app.follow("Onward", eyes.look)
        app.follow("Words", eyes.look)
        until(lambda: app.find(kind="word"))  # so the word lists are there
        press(app, eyes, "key:h", "key:i", "submit")
        until(lambda: any(path.lower() == "/second?q=hi" for path, _ in server.requests))


def suggests_by_the_language_model(command, server, folder):
    need_models()
    opening = "The capital of France is "
    tells = "fetch('/story', {method: 'POST', body: value})"
    page = server.page(f'<textarea aria-label=Story oninput="{tells}">{opening}</textarea>')

    def next_key():
        """It leads away from the opening and back to it, even after a key was pressed twice."""
        story = dict(server.requests).get("/story", opening.encode()).decode()
        if not opening.startswith(story):
            return "backspace"
        missing = opening.removeprefix(story) or "x"
        return "key:space" if missing[0] == " " else f"key:{missing[0]}"

    with Eyes() as eyes, Running(page, *BY_GAZE, command=command) as app:
        app.listen()
        app.follow("Story", eyes.look)

        def is_suggested():
            """Suggestions stand still once they could be read, so the model's show only after a key."""
            press(app, eyes, next_key())
            eyes.look(*AT_NO_BUTTON)  # Delete answers again only after a look away
            time.sleep(GLANCE_S)
            return app.find(kind="word", label="Paris")

        until(is_suggested, 120)


def chooses_by_p300(command, server, folder):
    flags = ("--input", "p300", "--eeg", "lsl:Headset", *BY_GAZE, "--set", *QUICK_P300.split())
    running = Running(first_page(server), "--profile", "p300", *flags, command=command)
    with Eyes() as eyes, Headset() as headset, running as app:
        app.on_event = headset.see
        app.listen()
        press(
            app, eyes, "menu", "p300_calibrate", "accept", "start"
        )  # until there is a model, gaze stands in
        eyes.stopping.set()
        until(lambda: app.find(id="ok"), 240)
        for fields in ({"id": "ok"}, {"id": "back"}, {"label": "Onward"}):
            headset.wanted = until(lambda fields=fields: app.find(**fields))["id"]
            until(lambda: app.find() and headset.wanted is None, 120)
        until(lambda: app.find(label="Arrived"))


def takes_commands_by_imagery_and_records_them(command, server, folder):
    output(command, "train", "imagery", imagery_file(folder), "--profile", "imagery")
    flags = ("--input", "imagery", "--eeg", "lsl:Headset", *BY_GAZE, "--record", folder / "session.xdf")
    sides = []
    running = Running(first_page(server), "--profile", "imagery", *flags, command=command)
    with Eyes() as eyes, Headset(Rhythms()) as headset, running as app:
        eyes.look(900, -200)
        app.on_event = lambda event, _: sides.append(event["side"]) if event["event"] == "command" else None
        app.listen()
        for side in ("left", "right"):
            headset.rhythms.task = side
            until(lambda side=side: app.find() and sides[-2:] == [side, side], 120)
    streams = {
        one["info"]["type"][0]: len(one["time_stamps"]) for one in pyxdf.load_xdf(folder / "session.xdf")[0]
    }
    assert streams["EEG"] > 1000 and streams["Gaze"] > 100 and streams["Markers"], streams


def reports_and_exports_that_recording(command, server, folder):
    output(command, "report", folder / "session.xdf", "--out", folder / "report", "--mat", "--bids")
    assert "<svg" in (folder / "report" / "report.html").read_text(encoding="utf-8")
    assert all(list((folder / "report").rglob(pattern)) for pattern in ("*.csv", "*.mat", "*_eeg.vhdr"))


def plays_a_video(command, server, folder):
    if not can_make_films():
        raise NotTried("ffmpeg is not installed.")
    make_films(folder / "films")
    serve_films(server, folder / "films")

    def shows_red():
        screen = ImageGrab.grab()
        red, green, *_ = screen.getpixel((screen.width // 2, screen.height // 3))
        return red > 230 and green < 30

    page = server.page("<video controls title=Film width=600 src=film.mp4></video>")
    with Eyes() as eyes, Running(page, *BY_GAZE, command=command) as app:
        app.listen()
        press(app, eyes, "play_video")
        eyes.look(float("nan"), float("nan"))
        until(lambda: app.find() and app.scene["screen"] == "video" and shows_red())


def blocks_adverts_and_reads_a_pdf(command, server, folder):
    figure = Figure()
    letter = io.BytesIO()
    figure.text(0.2, 0.8, "https://example.org/map")
    figure.savefig(letter, format="pdf")
    server.routes["/a.pdf"] = lambda handler: handler.reply(letter.getvalue(), media_type="application/pdf")
    server.routes["/list"] = lambda handler: handler.reply(
        b"[Adblock Plus 2.0]\n##.advert\n", media_type="text/plain"
    )
    page = server.page(
        "<meta http-equiv=refresh content=5><a href=/s>Story</a> <a class=advert href=/b>Buy</a>"
    )
    with Running(
        page, "--set", "blocking.on=true", f"blocking.lists={server.url('list')}", command=command
    ) as app:
        app.listen()
        until(
            lambda: app.find(label="Story") and not any(one["label"] == "Buy" for one in app.scene["targets"])
        )
        output(command, server.url("a.pdf"))
        until(lambda: app.find(label="https://example.org/map"))


def opens_its_screens_in_the_running_window(command, server, folder):
    with Running(first_page(server), "--set", "language=he", command=command) as app:
        app.listen()
        until(lambda: app.find(label="חזרה"))
        for name in ("media", "training", "practice", "signals", "imagery", "notes", "settings", "talk"):
            before = app.scene["screen"]
            output(command, f"gazebrowser://{name}")
            until(lambda before=before: app.find() and app.scene["screen"] not in (before, "page"))


def suggests_french_and_spanish_words_for_a_note(command, server, folder):
    for language, word in (("fr", "Quand"), ("es", "Quiero")):
        flags = ("--profile", language, "--set", f"language={language}", *BY_GAZE)
        with Eyes() as eyes, Running("gazebrowser://notes", *flags, command=command) as app:
            app.listen()
            press(app, eyes, "new_note")
            eyes.look(float("nan"), float("nan"))  # or the eyes would type while the word lists load
            until(lambda: app.find(kind="word"))
            press(app, eyes, "key:q")
            eyes.look(float("nan"), float("nan"))
            until(lambda word=word: app.find(kind="word", label=word))


def comes_back_after_a_kill(command, server, folder):
    with Eyes() as eyes, Running(first_page(server), "--profile", "killed", *BY_GAZE, command=command) as app:
        app.listen()
        app.follow("Onward", eyes.look)
        until(lambda: app.find(label="Arrived"))
        (window,) = app.windows()
        window.kill()
        until(lambda: not window.is_running())
        app.listen()
        app.follow("Words", eyes.look)


TRIALS = (
    browses_and_types_by_gaze,
    suggests_by_the_language_model,
    chooses_by_p300,
    takes_commands_by_imagery_and_records_them,
    reports_and_exports_that_recording,
    plays_a_video,
    blocks_adverts_and_reads_a_pdf,
    opens_its_screens_in_the_running_window,
    suggests_french_and_spanish_words_for_a_note,
    comes_back_after_a_kill,
)
