"""Switches the language of the interface."""

from PyQt6.QtCore import QTranslator

from gazebrowser.core.languages import SOURCE_LANGUAGE, language_folder
from gazebrowser.core.wording import use_translator


def use_language(language: str) -> None:
    translator = QTranslator()
    if language != SOURCE_LANGUAGE:
        translator.load(str(language_folder(language) / "translations.qm"))

    def translate(text: str, context: str, count: int | None) -> str:
        # Qt calls our context a disambiguation. Bytes, because PyQt takes only ASCII in a str here.
        return translator.translate("app", text.encode(), context, -1 if count is None else count)  # type: ignore[arg-type]

    use_translator(translate)
