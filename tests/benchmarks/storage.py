"""Kills during saves, and the speed of a long history. It needs no data."""

import random
import time

from wordfreq import top_n_list

from gazebrowser.catalogue import open_profile
from tests.benchmarks._command import count, run
from tests.support.kills import kill_while_saving


def long_history(visits):
    """Every visit is to another address, which is the slowest case."""
    history = open_profile("long").history
    chance = random.Random(0)
    words = top_n_list("en", 5000)
    for number in range(visits):
        site, *title = chance.choices(words, k=7)
        history.visit(f"https://{site}.org/{'-'.join(title)}/{number}", " ".join(title).title(), number)
    questions = {
        "history_screen": lambda: history.recent(500),
        "search_that_finds_nothing": lambda: history.recent(500, "qqqq"),
        "completing_one_letter": lambda: history.starting_with("s", 5),
        "start_page": lambda: history.most_visited(50),
        "whether_100_links_were_visited": lambda: [history.visits(f"https://a.org/{n}") for n in range(100)],
        "new_visit": lambda: history.visit(f"https://new.org/{chance.random()}", "New"),
    }
    slowest_ms = {}
    for name, ask in questions.items():
        seconds = []
        for _ in range(20):
            started = time.perf_counter()
            ask()
            seconds.append(time.perf_counter() - started)
        slowest_ms[name] = 1000 * max(seconds)
    return slowest_ms


def killed(kills):
    rounds, lost = kill_while_saving(kills)
    return {"kills": kills, "confirmed_rounds": rounds, "losses": len(lost), "lost": sorted(set(lost))}


def measure(options):
    return {
        **killed(options.kills),
        "visits": options.visits,
        "slowest_of_20_ms": long_history(options.visits),
    }


def add_options(add):
    add("--kills", type=count, default=200)
    add("--visits", type=count, default=100_000)


def main():
    run(measure, add_options)
