"""Switches the language of the interface."""

from PyQt6.QtCore import QTranslator

from gazebrowser.core.languages import SOURCE_LANGUAGE, language_folder
from gazebrowser.core.wording import use_translator


def use_language(language: str) -> None:
    translator = QTranslator()
    if language != SOURCE_LANGUAGE:
        translator.load(str(language_folder(language) / "translations.qm"))
    use_translator(lambda text: translator.translate("app", text.encode()) or text)  # type: ignore[arg-type]
