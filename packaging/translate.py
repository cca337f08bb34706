"""`python3 run.py translate` runs this. It brings each language's translations up to date with the program's words.

Each language has a .ts file to edit in Qt Linguist, which lrelease compiles.
"""

from __future__ import annotations

import ast
import shutil
import subprocess
import sys
import tempfile
import xml.etree.ElementTree as ET
from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

from gazebrowser.core.languages import SOURCE_LANGUAGE, language_folder, languages

ROOT = Path(__file__).resolve().parent.parent


def _literals(node: ast.expr) -> Iterator[str]:
    if isinstance(node, ast.Constant) and isinstance(node.value, str) and node.value:
        yield node.value
    elif isinstance(node, ast.IfExp):
        yield from _literals(node.body)
        yield from _literals(node.orelse)


class Source(NamedTuple):
    """One English text to translate."""

    text: str
    context: str = ""
    plural: bool = False  # it has one translation for each plural form of the language


def _sources_in(call: ast.Call) -> list[Source]:
    name = call.func.id if isinstance(call.func, ast.Name) else ""
    if name == "tr_plural":
        return [Source(text, plural=True) for text in _literals(call.args[1])]
    if name not in ("tr", "translatable"):
        return []
    context = next(_literals(call.args[1]), "") if len(call.args) > 1 else ""
    return [Source(text, context) for text in _literals(call.args[0])]


def source_texts() -> list[Source]:
    """Returns every literal given to `tr`, `tr_plural` or `translatable`, grouped by module."""
    sources: dict[Source, None] = {}
    for file in sorted(
        file for name in ("gazebrowser", "training_game") for file in (ROOT / name).rglob("*.py")
    ):
        nodes = ast.walk(ast.parse(file.read_text(encoding="utf-8")))
        calls = [node for node in nodes if isinstance(node, ast.Call) and node.args]
        for call in sorted(calls, key=lambda call: (call.lineno, call.col_offset)):
            sources.update(dict.fromkeys(_sources_in(call)))
    return list(sources)


def _file_of(language: str) -> Path:
    return language_folder(language) / "translations.ts"


def read(language: str) -> dict[Source, list[str]]:
    """Returns each text's translation, or its plural forms. A missing translation is an empty string."""
    file = _file_of(language)
    translations = {}
    for message in ET.parse(file).iter("message") if file.exists() else ():
        plural = message.get("numerus") == "yes"
        source = Source(message.findtext("source", ""), message.findtext("comment", ""), plural)
        forms = message.findall("translation/numerusform" if plural else "translation")
        translations[source] = [form.text or "" for form in forms]
    return translations


def untranslated(language: str, sources: list[Source]) -> list[Source]:
    translations = read(language)
    return [source for source in sources if not all(translations.get(source) or [""])]


def _message(source: Source, forms: list[str]) -> ET.Element:
    message = ET.Element("message", {"numerus": "yes"} if source.plural else {})
    ET.SubElement(message, "source").text = source.text
    if source.context:
        ET.SubElement(message, "comment").text = source.context
    translation = ET.SubElement(message, "translation", {} if all(forms) else {"type": "unfinished"})
    if source.plural:
        for form in forms:
            ET.SubElement(translation, "numerusform").text = form
    else:
        translation.text = forms[0]
    return message


def write(language: str, sources: list[Source], translations: dict[Source, list[str]]) -> None:
    """Writes and compiles the language's file. lconvert gives each plural as many forms as the language has."""
    catalogue = ET.Element("TS", version="2.1", language=language, sourcelanguage=SOURCE_LANGUAGE)
    context = ET.SubElement(catalogue, "context")
    ET.SubElement(context, "name").text = "app"
    context.extend([_message(source, translations.get(source) or [""]) for source in sources])
    with tempfile.TemporaryDirectory() as folder:
        ET.ElementTree(catalogue).write(draft := Path(folder, "draft.ts"), encoding="utf-8")
        qt_tool("lconvert", "-locations", "none", "-i", draft, "-o", _file_of(language))
    qt_tool("lrelease", "-silent", _file_of(language))


def qt_tool(name: str, *arguments: str | Path) -> None:
    program = shutil.which(name, path="/usr/lib/qt6/bin") or shutil.which(name)
    if program is None:
        sys.exit(f"Qt's {name} is missing. Install Qt's Linguist tools, and run this again.")
    subprocess.run([program, *map(str, arguments)], check=True)


def main() -> None:
    sources = source_texts()
    for language in languages():
        if language != SOURCE_LANGUAGE:
            write(language, sources, read(language))
            print(f"{language}: {len(untranslated(language, sources))} of {len(sources)} left to translate")


if __name__ == "__main__":
    main()
