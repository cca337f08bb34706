"""The tests that cannot run on Windows, or under Wine, each with its reason. A key is part of a test's id."""

import pytest

from tests.support.sandbox import UNDER_WINE

ON_WINDOWS = {
    "test_a_window_that_cannot_open_is_not_tried_again": "Windows always has a screen, and Qt shows a dialog if told to use none",
    "out_of_reach[portrait]": "Windows makes no window taller than the screen",
    "test_the_default_browser_is_given_back": "Windows keeps that choice to itself",
    "test_a_shimmer_gives_kilohms": "its mock needs a pseudo-terminal",
    "test_a_slow_and_large_start": "that benchmark reads the proportional set size, which only Linux has",
    "test_cookies_and_the_place_outlast": "Chromium locks its file of cookies, so a new cookie's SameSite is unknown",
    "test_targets_cover_most_of_talk": "Windows makes no window as tall as the screen",
    **{
        f"{test}[{benchmark}]": "that benchmark needs Debian"
        for test in ("test_each_offers_data_and_json", "test_missing_data_is_named")
        for benchmark in ("conversing", "forms", "live", "reading", "video")
    },
}
ONLY_UNDER_WINE = {
    "test_real_faces.py::test_a_film_of": "there is no ffmpeg to make its film",
    "test_brainflows_playback_board": "BrainFlow opens a path in Greek only in the installed program, whose trial does so",
    "test_a_misplaced_target_is_missed": "that benchmark gets no answer from Chromium's debugging port under Wine",
}


def mark(items):
    reasons = {**ON_WINDOWS, **(ONLY_UNDER_WINE if UNDER_WINE else {})}
    for item in items:
        for part, reason in reasons.items():
            if part in item.nodeid:
                item.add_marker(pytest.mark.skip(reason=reason))
