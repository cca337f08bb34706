"""The list of models, and each model's size, licence and download."""

from __future__ import annotations

from collections.abc import Sequence
from functools import partial

from gazebrowser.core.wording import tr
from gazebrowser.features.models.manager import ModelManager
from gazebrowser.features.models.stored.download import site_of
from gazebrowser.profile.model_catalogue import OFFERS, ModelOffer
from gazebrowser.profile.model_store import StoredModel, stored_model, stored_models
from gazebrowser.screens.asking import ask_file
from gazebrowser.screens.shell import Shell
from gazebrowser.screens.tiles import ConfirmScreen, QuestionScreen, TileScreen
from gazebrowser.screens.view import Button, View

_ICONS = {"words": "keyboard-outline", "face": "face-recognition"}


def _name_of(model: ModelOffer | StoredModel) -> str:
    if model.kind == "words":
        return tr("Better suggestions")
    if model.kind == "face":
        return tr("Face model for the camera")
    return f"{tr('Voice')}: {model.title.removeprefix('Piper ')}"


class ModelsScreen(TileScreen):
    """Lists the models of the person's language, and all that are on this computer."""

    name = "models"
    icon = "cloud-download-outline"
    tile_size = (2.2, 1.2)

    def __init__(self, shell: Shell, manager: ModelManager) -> None:
        super().__init__(shell)
        self._manager = manager

    def title(self) -> str:
        return tr("Better words and voices")

    def message(self) -> str:
        return tr("These are optional. Nothing that you write leaves this computer.")

    def tiles(self) -> Sequence[Button]:
        language = self.shell.settings.text("language")
        manager = self._manager
        stored = {model.name: model for model in stored_models()}
        listed: list[ModelOffer | StoredModel] = [
            *(offer for offer in OFFERS.values() if language in offer.languages or offer.name in stored),
            *(model for model in stored.values() if model.name not in OFFERS),
        ]
        tiles = [
            Button(
                f"model:{model.name}",
                _name_of(model),
                _ICONS.get(model.kind, "account-voice"),
                partial(self.shell.open, ModelScreen(self.shell, manager, model)),
                detail=f"{manager.percent}%" if manager.adding == model.name else f"{model.size_mb} MB",
                checked=model.name in stored,
            )
            for model in listed
        ]
        ask = None if manager.adding else partial(ask_file, self.shell, (".onnx",), manager.add_voice)
        return [
            *tiles,
            Button("own_voice", tr("Add your own voice"), "folder-outline", ask, detail="Piper, .onnx"),
        ]


class ModelScreen(QuestionScreen):
    """Says what a model is, before it is downloaded or removed."""

    name = "model"
    icon = "cloud-download-outline"

    def __init__(self, shell: Shell, manager: ModelManager, model: ModelOffer | StoredModel) -> None:
        super().__init__(shell)
        self._manager = manager
        self._model = model

    def heading(self) -> str:
        return _name_of(self._model)

    def body(self) -> str:
        model = self._model
        manager = self._manager
        if manager.adding == model.name:
            state = f"{manager.percent}%" if manager.percent < 100 else tr("It is being prepared…")
        elif stored_model(model.name):
            state = tr("It is on this computer.")
        else:
            origin = tr("It comes from {site}.", site=site_of(model)) if isinstance(model, ModelOffer) else ""
            state = manager.faults.get(model.name) or origin
        licence = model.licence and tr("Licence: {name}", name=model.licence)
        facts = [fact for fact in (model.title, f"{model.size_mb} MB", licence) if fact]
        return f"{' · '.join(facts)}\n{state}"

    def answers(self) -> Sequence[Button]:
        model = self._model
        manager = self._manager
        if manager.adding == model.name:
            return [
                Button(
                    "stop", tr("Stop"), "stop", manager.stop if manager.percent < 100 else None, risky=True
                )
            ]
        if stored := stored_model(model.name):
            question = tr("Remove “{name}”?", name=self.heading())
            ask = ConfirmScreen(self.shell, question, "", tr("Remove"), partial(self._remove, stored))
            return [Button("remove", tr("Remove"), "delete-outline", partial(self.shell.open, ask))]
        if isinstance(model, StoredModel):
            return []
        add = partial(manager.add, model)
        free = not manager.adding
        from_folder = partial(ask_file, self.shell, (), add, wants_folder=True)
        return [
            Button("from_folder", tr("From a folder"), "folder-outline", from_folder if free else None),
            Button("yes", tr("Download"), "download", add if free else None, style="primary", risky=True),
        ]

    def compose(self) -> View:
        view = super().compose()
        view.progress = self._manager.percent if self._manager.adding == self._model.name else None
        return view

    def _remove(self, model: StoredModel) -> None:
        self._manager.remove(model)
        self.close()
