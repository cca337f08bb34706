"""Kills a process that saves everything over and over, and checks what it had confirmed."""

import os
import random
import signal
import time

import numpy as np

from gazebrowser.catalogue import open_profile
from gazebrowser.features.game.stored.progress import load_progress, save_progress
from gazebrowser.profile.models import ModelStore
from gazebrowser.profile.places import Place, SavedTab
from training_game.progress import Progress


def word_for(number):
    return "w" + "".join(chr(ord("a") + int(digit)) for digit in str(number))


def save_round(profile, number):
    url = f"https://example.org/{number}"
    profile.settings.set("folders.downloads", str(number))
    profile.history.visit(url, "A page")
    profile.bookmarks.add([Place(url, "A page")])
    profile.open_tabs.save([SavedTab(url, str(number), 1.0, True)] * 3)
    profile.words.learn(word_for(number))
    profile.drafts.save("field", str(number))
    save_progress(profile.documents, Progress(nickname=str(number)))
    ModelStore(profile.folder).save("model", 1, {"weights": np.full(5000, number)})


def losses(profile, confirmed):
    """The names of what lacks something that was confirmed."""
    last = confirmed[-1]
    urls = [f"https://example.org/{number}" for number in confirmed]
    tabs = profile.open_tabs.load()
    whole = {
        "settings": not profile.settings.fault and int(profile.settings.text("folders.downloads")) >= last,
        "database": not profile.database.fault
        and profile.database.read("PRAGMA integrity_check") == [("ok",)],
        "history": all(map(profile.history.visits, urls)),
        "bookmarks": all(map(profile.bookmarks.has, urls)),
        "tabs": len(tabs) == 3 and int(tabs[0].title) >= last,
        "words": {word_for(number) for number in confirmed} <= dict(profile.words.all()).keys(),
        "draft": int(profile.drafts.get("field") or -1) >= last,
        "progress": int(load_progress(profile.documents).nickname or -1) >= last,
        "model": ModelStore(profile.folder).load("model", 1, lambda arrays: arrays["weights"].min()) >= last,
    }
    return [name for name, good in whole.items() if not good]


def kill_while_saving(kills, seed=0):
    """Returns the number of confirmed rounds, and all losses. Forks, so call it with no threads running."""
    chance = random.Random(seed)
    confirmed = []
    lost = []
    for _ in range(kills):
        reading, writing = os.pipe()
        child = os.fork()
        if child == 0:
            try:
                profile = open_profile("killed")
                for number in range(len(confirmed) and confirmed[-1] + 2, 10**9):
                    save_round(profile, number)
                    os.write(writing, b"%d\n" % number)
            finally:
                os._exit(1)
        os.close(writing)
        with os.fdopen(reading) as pipe:
            # Mostly amid the saves; at times while the profile is still being opened.
            first = [pipe.readline()] if not confirmed or chance.random() < 0.8 else []
            time.sleep(chance.uniform(0, 0.02))
            os.kill(child, signal.SIGKILL)
            assert os.WIFSIGNALED(os.waitpid(child, 0)[1]), "the saving process failed by itself"
            confirmed += map(int, [*first, *pipe])
        profile = open_profile("killed")
        lost += losses(profile, confirmed)
        profile.close()
    return len(confirmed), lost
