"""Marks the words that people see, so that they can be translated."""

from collections.abc import Callable

# Takes the English text, its context and a count or None. Returns "" if it has no translation.
Translator = Callable[[str, str, int | None], str]


def _no_translation(text: str, context: str, count: int | None) -> str:
    return ""


_translate: Translator = _no_translation


class _TextInContext(str):
    """An English text that remembers which of its meanings is meant."""

    context = ""


def use_translator(translate: Translator) -> None:
    global _translate
    _translate = translate


def tr(text: str, context: str = "", /, **values: object) -> str:
    """Translates `text` and fills its `{name}` fields. Values stay plain text.

    `context` names the meaning of a text that has several, each with a translation of its own.
    """
    if isinstance(text, _TextInContext):
        context = text.context
    translated = _translate(text, context, None) or str(text)
    return translated.format(**values) if values else translated


def tr_plural(singular: str, plural: str, count: int, /, **values: object) -> str:
    """Translates as `tr` does, in the form that the language uses for `count`.

    To show the count, pass it as one of the `values` too.
    """
    english = singular if count == 1 else plural
    return (_translate(plural, "", count) or english).format(**values)


def translatable(text: str, context: str = "", /) -> str:
    """Marks `text` in a table that is built before the language is known. Pass it to `tr` to show it."""
    if not context:
        return text
    marked = _TextInContext(text)
    marked.context = context
    return marked
