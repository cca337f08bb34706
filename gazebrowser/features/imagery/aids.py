"""The screens on which a mental task is learned by example, and on which a carer gives the examples."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING

from PyQt6.QtCore import QTimer
from PyQt6.QtGui import QImage

from gazebrowser.core.errors import InputError
from gazebrowser.core.geometry import Rect
from gazebrowser.core.resources import resource
from gazebrowser.core.wording import tr, translatable
from gazebrowser.features.imagery.aid_pictures import AidPicture
from gazebrowser.features.imagery.cues import CUES
from gazebrowser.features.imagery.rules.aids import AIDS, CUE, WATCH, AidRun
from gazebrowser.features.imagery.stored.task_aids import PLAYED, TaskAids
from gazebrowser.profile.media_list import Track
from gazebrowser.screens.asking import ask_file
from gazebrowser.screens.pictures import PICTURE, Framed, read_picture
from gazebrowser.screens.screen import Screen
from gazebrowser.screens.tiles import ConfirmScreen, TileScreen
from gazebrowser.screens.view import Button, Text, View

if TYPE_CHECKING:
    from gazebrowser.app.application import App
    from gazebrowser.devices.jukebox import Jukebox

_TICK_MS = 40
_PICTURE_PX = 1600
_TUNE = resource("assets", "practice", "sounds", "tune.wav")
_START_FROM_A_PICTURE = ("navigation", "rotation")
_HOW = {  # where the exercise asks for something else than the calibration
    "navigation": translatable("Imagine walking along this route and through the door."),
    "rotation": translatable("Picture the hourglass turning as the arrow shows."),
    "sums": translatable("Work it out in your head."),
}


class AidsScreen(TileScreen):
    """Lists the mental tasks."""

    name = "imagery_aids"
    sets_up = "imagery"
    icon = "school-outline"
    tile_size = (1.7, 1.2)

    def __init__(self, app: App) -> None:
        super().__init__(app.shell)
        self._app = app

    def title(self) -> str:
        return tr("Get to know the tasks")

    def message(self) -> str:
        return tr(
            "Watch or listen to an example, and then imagine it yourself. You need no headset for this."
        )

    def tiles(self) -> Sequence[Button]:
        return [
            Button(f"aid:{task}", tr(CUES[task].name), CUES[task].icon, partial(self._open, task))
            for task in AIDS
        ]

    def _open(self, task: str) -> None:
        self.shell.open(OwnAidsScreen(self._app, task))


class OwnAidsScreen(TileScreen):
    """Starts a task's exercise, and lists the carer's files for it."""

    name = "imagery_own_aids"
    sets_up = "imagery"
    icon = "school-outline"

    def __init__(self, app: App, task: str) -> None:
        super().__init__(app.shell)
        self._app = app
        self._task = task
        self._aids = TaskAids(app.profile.folder, task)

    def title(self) -> str:
        return tr(CUES[self._task].name)

    def message(self) -> str:
        own = tr(
            "A carer can add pictures, sounds or videos. They are then shown instead of the built-in examples."
        )
        return f"{tr(CUES[self._task].how)} {own}"

    def tiles(self) -> Sequence[Button]:
        add = partial(ask_file, self.shell, (*PICTURE, *PLAYED), self._add)
        return [
            Button("start", tr("Start"), "play", self._start, style="primary", prior=5),
            Button("add", tr("Add"), "plus", add),
            *(
                Button(
                    f"own:{path.name}",
                    path.stem,
                    "delete-outline",
                    partial(self._ask, path),
                    detail=tr("Remove"),
                )
                for path in self._aids.files()
            ),
        ]

    def _start(self) -> None:
        self.shell.open(AidScreen(self._app, self._task))

    def _add(self, path: Path) -> None:
        def added(_nothing: None, fault: str) -> None:
            if fault:
                self.shell.notices.show_briefly(fault, "alert-outline")
            self.shell.refresh()

        if path.suffix.lower() in PICTURE:
            read_picture(path, _PICTURE_PX)  # a damaged one is refused now
        self._app.background.run(partial(self._aids.add, path), added, lane="aids")

    def _ask(self, path: Path) -> None:
        question = tr("Remove “{name}”?", name=path.stem)
        remove = partial(path.unlink, missing_ok=True)
        self.shell.open(ConfirmScreen(self.shell, question, "", tr("Remove"), remove))


class AidScreen(Screen):
    """One run of a task's exercise. `done` is called if it was seen to its end."""

    name = "imagery_aid"
    sets_up = "imagery"

    def __init__(
        self, app: App, task: str, trials: int | None = None, done: Callable[[], object] = lambda: None
    ) -> None:
        super().__init__(app.shell)
        self.run = AidRun(task, trials)
        self._app = app
        self._done = done
        self._files = TaskAids(app.profile.folder, task).files() or ([_TUNE] if task == "music" else [])
        self._picture: QImage | None = None
        self._jukebox: Jukebox | None = None
        self._begun = False
        self._suspended = False
        self._ticked_at = app.clock()
        self._timer = QTimer(app.window)
        self._timer.timeout.connect(self.tick)
        self._timer.start(_TICK_MS)

    def closed(self) -> None:
        self._timer.stop()
        self._timer.deleteLater()
        if self._jukebox is not None:
            self._jukebox.stop()

    def tick(self) -> None:
        now = self._app.clock()
        run = self.run
        jukebox = self._jukebox
        step_s = now - self._ticked_at
        self._ticked_at = now
        showing = self._app.screen is self
        # The sound pauses while another screen, such as Rest or Talk, covers this one.
        if jukebox and showing and self._suspended:
            self._suspended = False
            jukebox.toggle()
        elif jukebox and not showing and jukebox.playing:
            self._suspended = True
            jukebox.toggle()
        if not showing:
            return
        if jukebox and jukebox.failed and jukebox.track:
            self._give_up(Path(jukebox.track.source), tr("This cannot be played."))
            self._begun = False  # the next file takes its turn
        if not self._begun or run.advance(step_s, held=bool(jukebox and jukebox.playing)):
            if run.done:
                self._done()
                self.close()
                return
            self._begin_phase()
        elif self._picture is not None:  # a still picture needs no redrawing
            return
        self.shell.refresh()

    def compose(self) -> View:
        run = self.run
        layout = self.shell.layout
        cue = CUES[run.task]
        look = layout.look
        number = min(run.trial + 1, run.trials)
        subtitle = tr("Trial {number} of {count}", number=number, count=run.trials)
        view = View(tr(cue.name), "school-outline", subtitle, progress=100 * run.trial // run.trials)
        area = Rect.around(
            layout.content.centre, layout.content.width, min(layout.content.height, 20 * look.degree)
        )
        stage, words = area.split_top(area.height - 2.6 * look.line_height(1.6))
        heading, advice = words.split_top(1.3 * look.line_height(1.6))
        if run.phase == WATCH:
            view.texts.append(
                Text(heading, tr("Listen") if run.task == "music" else tr("Watch"), 1.6, bold=True)
            )
        else:
            view.texts.append(
                Text(heading, tr("Get ready") if run.phase == CUE else tr("Imagine"), 1.6, bold=True)
            )
            view.texts.append(Text(advice, tr(_HOW.get(run.task, cue.how)), 1.1, "soft_ink", top=True))
        picture = (self._jukebox and self._jukebox.picture()) or self._picture
        stage = stage.inset(2 * look.gap)
        # A face must be recalled with nothing to see, but a way or a turn starts from its picture.
        if picture and (run.phase == WATCH or run.task in _START_FROM_A_PICTURE):
            scale = min(stage.width / picture.width(), stage.height / picture.height())
            frame = Rect.around(stage.centre, scale * picture.width(), scale * picture.height())
            view.painters.append(Framed(picture, frame))
        elif run.phase == CUE:
            view.texts.append(Text(stage.inset(0.3 * stage.height), "", role="accent", icon=cue.icon))
        else:
            view.painters.append(AidPicture.of(run, stage, look))
        return self.add_panels(view)

    def _begin_phase(self) -> None:
        run = self.run
        self._begun = True
        self._picture = None
        self._app.events.emit("cue", None, task="aid", label=run.task, phase=run.phase)
        path = self._files[run.trial % len(self._files)] if self._files else None
        if self._jukebox is not None:
            self._jukebox.stop()
        if path is None:
            return
        if path.suffix.lower() in PLAYED:
            self._play(path)
        else:
            try:
                self._picture = read_picture(path, _PICTURE_PX)
            except InputError as error:
                self._give_up(path, str(error))

    def _play(self, path: Path) -> None:
        from gazebrowser.devices.jukebox import Jukebox  # Qt Multimedia is slow to load

        jukebox = self._jukebox or Jukebox()
        self._jukebox = jukebox
        if self.run.phase == WATCH or self.run.task in _START_FROM_A_PICTURE:
            jukebox.play([Track(path.stem, str(path))], 0)
            if self.run.phase != WATCH:  # its first frame, as a still
                jukebox.player.pause()

    def _give_up(self, path: Path, reason: str) -> None:
        """Leaves a file that cannot be shown out of this run, and says why."""
        self._files = [other for other in self._files if other != path]
        if self._jukebox is not None:
            self._jukebox.stop()
        self.shell.notices.show_briefly(f"{path.name}: {reason}", "alert-outline")
