"""The first run's questions for a carer, one screen each."""

from __future__ import annotations

from collections.abc import Sequence
from functools import partial
from typing import TYPE_CHECKING

from gazebrowser.core.declarations import DEFAULT_METHOD, Ability, kind_of
from gazebrowser.core.declared_options import SwitchSetting
from gazebrowser.core.languages import language_names
from gazebrowser.core.options import Words
from gazebrowser.core.wording import tr
from gazebrowser.features.first_run.step import Step, question_about
from gazebrowser.features.first_run.trying import CalibrationStep, CheckStep
from gazebrowser.screens.asking import ask_text
from gazebrowser.screens.screen import Screen
from gazebrowser.screens.settings import option_button
from gazebrowser.screens.trial import change_settings
from gazebrowser.screens.view import Button

if TYPE_CHECKING:
    from gazebrowser.features.first_run.controller import FirstRun


class LanguageStep(Step):
    """Asks for the language."""

    name = "setup_language"
    tile_size = (1.4, 1.0)

    def question(self) -> str:
        return tr("Welcome to GazeBrowser")

    def message(self) -> str:
        return tr(
            "It lets a person who cannot use their hands browse the web, talk and call for help. You set it up with the mouse, and can change everything later. First, choose their language."
        )

    def tiles(self) -> Sequence[Button]:
        settings = self.shell.settings
        return [
            Button(
                f"choice:{code}",
                label,
                "",
                self.then_go_on(partial(settings.set, "language", code)),
                style="large",
                checked=settings.text("language") == code or None,
            )
            for code, label in language_names().items()
        ]

    def following(self) -> Screen:
        return PersonStep(self.guide)

    def back(self) -> None:
        self.guide.finish()


class PersonStep(Step):
    """Asks for the person's name, text size and theme."""

    name = "setup_person"
    number = 2
    tile_size = (4.0, 1.0)

    def question(self) -> str:
        return tr("Who will use GazeBrowser?")

    def message(self) -> str:
        return tr("The name stays on this computer. More people can be added in the settings.")

    def tiles(self) -> Sequence[Button]:
        guide = self.guide
        rename = partial(
            ask_text, self.shell, tr("Name"), partial(setattr, guide, "name"), guide.name, "code"
        )
        return [
            Button("name", guide.name or tr("Enter a name"), "account-edit-outline", rename, style="row"),
            *(
                option_button(self.shell, self.shell.settings.declared.options[key])
                for key in ("look.text_percent", "look.theme")
            ),
        ]

    def following(self) -> Screen:
        return AbilityStep(self.guide)


class AbilityStep(Step):
    """Asks what the person can move, which decides the input method."""

    name = "setup_ability"
    number = 3
    tile_size = (3.0, 1.0)

    def question(self) -> str:
        return tr("How will the person choose things on the screen?")

    def tiles(self) -> Sequence[Button]:
        declared = self.shell.settings.declared
        methods = [
            Ability(
                name=one.name,
                order=one.order,
                label=one.ability,
                detail=one.detail,
                icon=one.icon,
                method=one.name,
            )
            for one in declared.input_methods.values()
        ]
        chosen = self.guide.ability.name if self.guide.ability else self.guide.method
        return [
            Button(
                f"choice:{ability.name}",
                tr(ability.label),
                ability.icon,
                self.then_go_on(partial(self._choose, ability)),
                detail=tr(ability.detail),
                style="row",
                checked=ability.name == chosen or None,
            )
            for ability in sorted((*methods, *declared.abilities), key=lambda one: one.order)
        ]

    def following(self) -> Screen:
        guide = self.guide
        step = DeviceStep(guide, self.shell.settings.declared.input_methods[guide.method].devices)
        return step.following() if step.is_answered else step

    def _choose(self, ability: Ability) -> None:
        self.guide.method = ability.method
        self.guide.ability = ability
        settings = self.shell.settings
        # One kind of source leaves nothing to ask.
        if len(ability.kinds) == 1 and kind_of(settings.text(ability.setting)) not in ability.kinds:
            change_settings(self.shell, {ability.setting: ability.kinds[0]}, under=self)


class DeviceStep(Step):
    """Asks for each device that the input method needs."""

    name = "setup_device"
    number = 4
    tile_size = (1.6, 1.1)

    def __init__(self, guide: FirstRun, keys: Sequence[str]) -> None:
        super().__init__(guide)
        self._key, *self._later_keys = keys
        self._about = question_about(self.shell, self._key)
        ability = guide.ability
        self._kinds = ability.kinds if ability and ability.setting == self._key else ()

    @property
    def is_answered(self) -> bool:
        return len(self._kinds) == 1

    def question(self) -> str:
        return tr(self._about.question)

    def message(self) -> str:
        if self._kinds:
            return tr("Choose what the person can do most easily and surely. You can try another later.")
        return tr(self._about.advice)

    def tiles(self) -> Sequence[Button]:
        option = self.shell.settings.declared.options[self._key]
        settings = self.shell.settings
        assert isinstance(option, Words)
        # A device that has shown itself comes last, so that no tile moves under the mouse.
        offers = {spec: (tr(label), "") for spec, label in option.presets.items() if spec != "none"}
        for one in self.guide.found(self) or ():
            if one.setting == self._key:
                offers[one.spec] = (one.name, f"{tr('Found')}: {one.detail}")
        icons = {source.name: source.icon for source in settings.declared.sources_for(self._key)}
        return [
            Button(
                f"choice:device:{spec}",
                label,
                "check-network-outline" if detail else icons.get(kind_of(spec)) or self._about.icon,
                self.then_go_on(partial(change_settings, self.shell, {self._key: spec}, under=self)),
                detail=detail,
                checked=settings.text(self._key) == spec or None,
            )
            for spec, (label, detail) in offers.items()
            if not self._kinds or kind_of(spec) in self._kinds
        ]

    def following(self) -> Screen:
        settings = self.shell.settings
        is_switch = isinstance(settings.declared.options[self._key], SwitchSetting)
        if is_switch and settings.input_method.name != DEFAULT_METHOD:
            return (
                self._after_the_check()
            )  # the input method listens for switches itself, and a trial checks it
        return CheckStep(self.guide, self._key, self._after_the_check)

    def _after_the_check(self) -> Screen:
        return DeviceStep(self.guide, self._later_keys) if self._later_keys else CalibrationStep(self.guide)
