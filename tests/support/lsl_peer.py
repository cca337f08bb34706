"""One side of a trial in a network namespace: `publish REACH`, or `find COUNT` as a default LabRecorder would."""

import json
import os
import sys
import time

import pylsl


def publish(reach):
    import numpy as np

    from gazebrowser.core.events import Events
    from gazebrowser.recording.headers import Header
    from gazebrowser.recording.lsl_network import limit_reach
    from gazebrowser.recording.lsl_streams import Channel
    from gazebrowser.recording.outlets import DeviceOutlets, MarkerOutlets

    limit_reach(reach)
    events = Events(pylsl.local_clock)
    markers = MarkerOutlets(events, "test")
    devices = DeviceOutlets("test")
    for number in range(2400):
        for kind in ("Gaze", "EEG"):
            header = Header(f"GazeBrowser{kind}", kind, (Channel("a"),))
            devices.send(header, np.array([pylsl.local_clock()]), np.ones((1, 1), np.float32))
        events.mark("hello")
        events.emit("cue", None)
        if not number:
            print("ready", flush=True)
        time.sleep(0.025)
    markers.close()


def find(count):
    """Prints the streams that gave a sample, and the version of liblsl."""
    resolver = pylsl.ContinuousResolver()
    end = time.monotonic() + (10 if int(count) else 1.5)
    while len(found := resolver.results()) < max(1, int(count)) and time.monotonic() < end:
        time.sleep(0.05)
    inlets = {info.name(): pylsl.StreamInlet(info) for info in found}
    heard = sorted(name for name, inlet in inlets.items() if inlet.pull_sample(5)[0])
    print(json.dumps([heard, pylsl.library_version()]), flush=True)
    os._exit(0)


if __name__ == "__main__":
    {"publish": publish, "find": find}[sys.argv[1]](sys.argv[2])
