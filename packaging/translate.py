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

from gazebrowser.core.languages import SOURCE_LANGUAGE, language_folder, languages

ROOT = Path(__file__).resolve().parent.parent


def _literals(node: ast.expr) -> Iterator[str]:
    if isinstance(node, ast.Constant) and isinstance(node.value, str) and node.value:
        yield node.value
    elif isinstance(node, ast.IfExp):
        yield from _literals(node.body)
        yield from _literals(node.orelse)


def source_texts() -> list[str]:
    """Every literal given to `tr` or `translatable`, with those of one module together."""
    texts: dict[str, None] = {}
    for file in sorted(
        file for name in ("gazebrowser", "training_game") for file in (ROOT / name).rglob("*.py")
    ):
        nodes = ast.walk(ast.parse(file.read_text(encoding="utf-8")))
        calls = [node for node in nodes if isinstance(node, ast.Call) and node.args]
        for call in sorted(calls, key=lambda call: (call.lineno, call.col_offset)):
            if isinstance(call.func, ast.Name) and call.func.id in ("tr", "translatable"):
                texts.update(dict.fromkeys(_literals(call.args[0])))
    return list(texts)


def read(language: str) -> dict[str, str]:
    file = language_folder(language) / "translations.ts"
    messages = ET.parse(file).iter("message") if file.exists() else ()
    return {message.findtext("source", ""): message.findtext("translation", "") for message in messages}


def write(language: str, texts: list[str], translations: dict[str, str]) -> None:
    catalogue = ET.Element("TS", version="2.1", language=language, sourcelanguage="en")
    context = ET.SubElement(catalogue, "context")
    ET.SubElement(context, "name").text = "app"
    for text in texts:
        message = ET.SubElement(context, "message")
        ET.SubElement(message, "source").text = text
        translation = translations.get(text)
        ET.SubElement(
            message, "translation", {} if translation else {"type": "unfinished"}
        ).text = translation
    with tempfile.TemporaryDirectory() as folder:
        ET.ElementTree(catalogue).write(draft := Path(folder, "draft.ts"), encoding="utf-8")
        qt_tool(
            "lconvert", "-locations", "none", "-i", draft, "-o", language_folder(language) / "translations.ts"
        )
    qt_tool("lrelease", "-silent", language_folder(language) / "translations.ts")


def qt_tool(name: str, *arguments: str | Path) -> None:
    program = shutil.which(name, path="/usr/lib/qt6/bin") or shutil.which(name)
    if program is None:
        sys.exit(f"Qt's {name} is missing. Install Qt's Linguist tools, and run this again.")
    subprocess.run([program, *map(str, arguments)], check=True)


def main() -> None:
    texts = source_texts()
    for language in (language for language in languages() if language != SOURCE_LANGUAGE):
        translations = read(language)
        write(language, texts, translations)
        print(
            f"{language}: {sum(not translations.get(text) for text in texts)} of {len(texts)} left to translate"
        )


if __name__ == "__main__":
    main()
