"""A desktop of the test's own: an X server with auto-repeat on, Openbox, and other programs' windows.

Run as a module, it is such a program: a window that prints what is typed and clicked in it.
"""

import os
import shutil
import subprocess
import sys
import threading
from contextlib import ExitStack, contextmanager

from tests.support.process import until
from tests.support.sandbox import start_xvfb

IS_AVAILABLE = sys.platform == "linux" and all(map(shutil.which, ("Xvfb", "openbox", "xdotool", "xprop")))
SIZE = (1920, 1080)
OTHER_COLOUR = 0xDDDDCC


def output_of(*command):
    return subprocess.run(command, capture_output=True, text=True, check=False).stdout.strip()


def xdotool(*words):
    return output_of("xdotool", *map(str, words))


def active_title():
    return xdotool("getactivewindow", "getwindowname")


@contextmanager
def _running(command, **options):
    with subprocess.Popen(["setpriv", "--pdeathsig", "KILL", *command], **options) as process:
        try:
            yield process
        finally:
            process.kill()


@contextmanager
def managed_desktop():
    """Child processes open their windows there while this lasts."""
    server, display = start_xvfb("{}x{}".format(*SIZE))
    usual = os.environ["DISPLAY"]
    with ExitStack() as undo:
        undo.callback(server.wait)
        undo.callback(server.terminate)
        undo.callback(os.environ.__setitem__, "DISPLAY", usual)
        os.environ["DISPLAY"] = display
        undo.enter_context(_running(["openbox"], stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL))
        until(lambda: "window id" in output_of("xprop", "-root", "_NET_SUPPORTING_WM_CHECK"))
        yield


class OtherProgram:
    """`heard` lists the keys and clicks that reached it."""

    def __init__(self, process):
        self.heard = []
        self.window_id = int(process.stdout.readline())
        threading.Thread(
            target=lambda: self.heard.extend(map(str.strip, process.stdout)), daemon=True
        ).start()

    def activate(self):
        xdotool("windowactivate", self.window_id)


@contextmanager
def other_program(x=0, y=0, width=SIZE[0], height=SIZE[1], kind="ordinary"):
    """`kind` is ordinary, notification (it bypasses the window manager) or overlay (it also lets clicks pass)."""
    command = [sys.executable, "-m", "tests.support.desktop", *map(str, (x, y, width, height)), kind]
    with _running(command, stdout=subprocess.PIPE, text=True) as process:
        yield OtherProgram(process)


def _show_window(x, y, width, height, kind):
    import contextlib

    from Xlib import XK, X, Xutil
    from Xlib.display import Display
    from Xlib.ext import shape

    with contextlib.redirect_stdout(sys.stderr):
        display = Display()
    screen = display.screen()
    window = screen.root.create_window(
        x,
        y,
        width,
        height,
        0,
        screen.root_depth,
        background_pixel=OTHER_COLOUR,
        override_redirect=kind != "ordinary",
        event_mask=X.KeyPressMask | X.ButtonPressMask | X.StructureNotifyMask,
    )
    window.set_wm_name("Other program")
    window.set_wm_normal_hints(flags=Xutil.USPosition | Xutil.USSize)
    if kind == "overlay":
        window.shape_rectangles(shape.SO.Set, shape.SK.Input, 0, 0, 0, [])
    window.map()
    while display.next_event().type != X.MapNotify:
        pass
    print(window.id, flush=True)
    while True:
        event = display.next_event()
        if event.type == X.KeyPress:
            sign = XK.keysym_to_string(display.keycode_to_keysym(event.detail, 0))
            print("space" if sign == " " else sign, flush=True)
        elif event.type == X.ButtonPress:
            print("click", flush=True)


if __name__ == "__main__":
    _show_window(*map(int, sys.argv[1:5]), sys.argv[5])
