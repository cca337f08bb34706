"""`gazebrowser timing FILE.xdf`: the display's delay, from a recording of a photodiode."""

from __future__ import annotations

import json
from collections.abc import Sequence
from pathlib import Path

from gazebrowser.cli._arguments import Parser, printing_remarks


@printing_remarks()
def main(arguments: Sequence[str]) -> int:
    parser = Parser(
        prog="gazebrowser timing",
        description="Measures the display's delay from a recording of flashes, with a photodiode on the patch.",
    )
    parser.add_argument(
        "file", type=Path, metavar="FILE.xdf", help="recorded with timing.patch set to a corner"
    )
    parser.add_argument("--channel", default="", metavar="NAME", help="the photodiode's channel or stream")
    parser.add_argument("--json", action="store_true", help="print one JSON object")
    given = parser.parse_args(arguments)
    from gazebrowser.features.timing.rules.photodiode import measure_delay
    from gazebrowser.recording.reader import read_recording

    delay = measure_delay(read_recording(given.file), given.channel)
    if given.json:
        print(json.dumps(delay._asdict()))
        return 0
    channel = "".join(letter if letter.isprintable() else " " for letter in delay.channel)
    print(f"The photodiode ({channel}) saw {delay.seen} of {delay.flashes} flashes.")
    print(
        f"The display's delay is {delay.delay_ms:.1f} ms. It ranges from {delay.lowest_ms:.1f} to "
        f"{delay.highest_ms:.1f} ms, with a standard deviation of {delay.jitter_ms:.1f} ms."
    )
    if delay.delay_ms < -1:
        print("Light cannot come before its flash, so the photodiode's stream is stamped too early.")
    elif abs(delay.delay_ms - delay.set_ms) < 1:
        print("The flashes' stamps allow for this delay already.")
    else:
        print(f"To stamp each flash when it shows, add --set p300.delay_ms={delay.delay_ms:.0f}")
    return 0
