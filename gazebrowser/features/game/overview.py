"""The map of the island's nine levels, and the screens about the player."""

from __future__ import annotations

from collections.abc import Sequence
from functools import partial

from gazebrowser.core.geometry import Rect
from gazebrowser.core.wording import tr, translatable
from gazebrowser.features.game.art import MapPlace, artwork, places_on
from gazebrowser.features.game.base import GameBase
from gazebrowser.features.game.lessons import Lesson, Lessons
from gazebrowser.features.game.records import CurveScreen, leaderboard_button
from gazebrowser.screens.keyboard import KeyboardScreen, TextRequest
from gazebrowser.screens.screen import Screen
from gazebrowser.screens.settings import option_tile
from gazebrowser.screens.tiles import TileScreen
from gazebrowser.screens.view import Button, Text, View
from training_game.feedback import assignment, grouped
from training_game.levels import LEVELS, Level

_AGES = {
    "": translatable("Not given"),
    "young": translatable("Under 50"),
    "older": translatable("50 or over"),
}
_GENDERS = {"": translatable("Not given"), "female": translatable("Female"), "male": translatable("Male")}


class OverviewScreen(Screen):
    """The island's map, on which a level is chosen."""

    name = "training"

    def __init__(self, game: GameBase) -> None:
        super().__init__(game.shell)
        self._game = game

    def compose(self) -> View:
        game = self._game
        shell = self.shell
        layout = shell.layout
        view = View(tr("Lighthouse Island"), "lighthouse")
        area = layout.page
        latest = LEVELS[game.progress.results[-1].level] if game.progress.results else LEVELS["basic_1"]
        right = [
            Button("player", tr("Player"), "account-outline", lambda: shell.open(AboutPlayerScreen(game))),
            Button(
                "curve", tr("Learning curve"), "chart-line", lambda: shell.open(CurveScreen(game, latest))
            ),
            leaderboard_button(game),
            Button("lessons", tr("Practise Talk and the call"), "school-outline", self._give_lessons),
        ]
        if game.persuasive:
            view.subtitle = tr("{name} · trophies: {count}", name=game.player, count=game.progress.trophies)
            top, area = area.split_top(1.7 * layout.look.line_height())
            view.texts.append(Text(top, assignment(game.progress, game.has_gaze, tr), 1.15))
        view.painters.append(artwork("map", area))
        for number, (level, rect) in enumerate(zip(LEVELS.values(), places_on(area), strict=True), 1):
            self._add_level(view, level, f"{number}. {tr(level.title)}", rect)
        return self.add_panels(view, right=right)

    def _give_lessons(self) -> None:
        self._game.app.part(Lessons).start((Lesson.TALK, Lesson.CALL), self.shell.refresh)

    def _add_level(self, view: View, level: Level, name: str, rect: Rect) -> None:
        game = self._game
        best = game.progress.best(level.id)
        is_open = game.progress.is_open(level.id, game.has_gaze)
        if level.needs_gaze and not game.has_gaze:
            icon = "eye-off-outline"
            detail = tr("This level needs gaze.")
        elif best is None:
            icon = "play" if is_open else "lock-outline"
            detail = ""
        elif game.persuasive:
            icon = "trophy" if game.progress.has_trophy(level.id) else "check"
            detail = tr("Best: {score}", score=grouped(best.score))
        else:
            icon = "check"
            detail = ""
        is_next = icon == "play"
        view.painters.append(
            MapPlace(rect, level.art, name, detail, icon, is_open, is_next, self.shell.layout.look)
        )
        action = partial(game.introduce, level.id) if is_open else None
        view.buttons.append(
            Button(f"level:{level.id}", name, "", action, rect, style="hidden", prior=3 if is_next else 1)
        )


class AboutPlayerScreen(TileScreen):
    """The player's nickname, age and gender, and the game's edition."""

    name = "game_player"
    icon = "account-outline"

    def __init__(self, game: GameBase) -> None:
        super().__init__(game.shell)
        self._game = game

    def title(self) -> str:
        return tr("Player")

    def message(self) -> str:
        if not self._game.persuasive:
            return ""
        return tr("Age and gender only shape the feedback. They stay on this computer.")

    def tiles(self) -> Sequence[Button]:
        game = self._game
        progress = game.progress
        request = TextRequest(tr("Nickname"), self._rename, progress.nickname, purpose="code", longest=30)
        personal = [
            Button(
                "nickname",
                tr("Nickname"),
                "",
                lambda: self.shell.open(KeyboardScreen(self.shell, request)),
                detail=game.player,
            ),
            Button(
                "age", tr("Age"), "", partial(self._cycle, "age", list(_AGES)), detail=tr(_AGES[progress.age])
            ),
            Button(
                "gender",
                tr("Gender"),
                "",
                partial(self._cycle, "gender", list(_GENDERS)),
                detail=tr(_GENDERS[progress.gender]),
            ),
        ]
        unlock = Button(
            "unlock",
            tr("Unlock levels"),
            "lock-open-variant-outline",
            lambda: self.shell.open(UnlockScreen(game)),
        )
        return [
            *(personal if game.persuasive else ()),
            option_tile(self.shell, self.shell.settings.declared.options["game.edition"]),
            unlock,
        ]

    def _rename(self, text: str, _submit: bool) -> None:
        self._game.progress.nickname = text.strip()
        self._game.save()

    def _cycle(self, field: str, values: list[str]) -> None:
        """Sets a field of the progress to the next of its values."""
        progress = self._game.progress
        setattr(progress, field, values[(values.index(getattr(progress, field)) + 1) % len(values)])
        self._game.save()


class UnlockScreen(TileScreen):
    """Lets a carer open levels out of order."""

    name = "game_unlock"
    icon = "lock-open-variant-outline"

    def __init__(self, game: GameBase) -> None:
        super().__init__(game.shell)
        self._game = game

    def title(self) -> str:
        return tr("Unlock levels")

    def message(self) -> str:
        return tr("Tick a level to let the person play it before they have passed the earlier ones.")

    def tiles(self) -> Sequence[Button]:
        game = self._game
        return [
            Button(
                f"unlock:{level.id}",
                tr(level.title),
                "",
                partial(self._toggle, level.id),
                checked=game.progress.is_open(level.id, game.has_gaze),
            )
            for level in LEVELS.values()
        ]

    def _toggle(self, level_id: str) -> None:
        self._game.progress.unlocked = sorted({*self._game.progress.unlocked} ^ {level_id})
        self._game.save()
