"""Installs the listeners that load the word list, stop the language model, and report its failure."""

from __future__ import annotations

from typing import TYPE_CHECKING

from gazebrowser.app.dwell import DwellInput
from gazebrowser.core.scene import Scene
from gazebrowser.core.wording import tr

if TYPE_CHECKING:
    from gazebrowser.app.application import App


def install(app: App) -> None:
    watched: set[object] = set()  # languages, and models that failed
    writing = app.shell.writing

    def watch(scene: Scene) -> None:
        if not app.screen.is_keyboard or scene.private:
            return
        if (language := app.settings.text("language")) not in watched:
            from gazebrowser.text.prediction import load_lexicon

            watched.add(language)
            app.background.run(load_lexicon(language).result, lambda *_: None, lane="words")
        if writing.model is not None and writing.model.failed and writing.model not in watched:
            watched.add(writing.model)
            words = tr(
                "The better word suggestions have stopped working. If that keeps happening, download them again in the settings."
            )
            app.shell.notices.show_briefly(words, "alert-outline")

    def word_in_focus() -> bool:
        filling = app.input.selector.progress.shares if isinstance(app.input, DwellInput) else ()
        return any(target_id.startswith("word:") for target_id in filling)

    def setting_changed(key: str) -> None:
        if key == "writing.language_model":
            writing.stop_model()

    writing.word_in_focus = word_in_focus
    app.shown.add(watch)
    app.settings.changed.add(setting_changed)
    app.closing.add(writing.stop_model)
