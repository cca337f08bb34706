import importlib.util
import string

import pytest

from gazebrowser.app.language import use_language
from gazebrowser.core.languages import SOURCE_LANGUAGE, languages
from gazebrowser.core.resources import resource
from gazebrowser.core.wording import tr, tr_plural
from gazebrowser.features.imagery.cues import CUES

_spec = importlib.util.spec_from_file_location(
    "translate", resource("assets").parent / "packaging/translate.py"
)
translate = importlib.util.module_from_spec(_spec)
_spec.loader.exec_module(translate)
TEXTS = translate.source_texts()


def fields(text):
    return {name for _, name, _, _ in string.Formatter().parse(text) if name is not None}


@pytest.fixture(params=[code for code in languages() if code != SOURCE_LANGUAGE])
def language(request):
    use_language(request.param)
    yield request.param
    use_language("en")


def test_every_text_is_translated_compiled_and_keeps_its_fields(language):
    catalogue = translate.read(language)
    assert len(TEXTS) > 800
    assert translate.untranslated(language, TEXTS) == [], "run `python3 run.py translate`"
    assert [source for source in TEXTS if shown_forms(source) != set(catalogue[source])] == []
    assert [
        form for source in TEXTS for form in catalogue[source] if fields(form) != fields(source.text)
    ] == []


def shown_forms(source):
    if not source.plural:
        return {tr(source.text, source.context)}
    unfilled = {name: f"{{{name}}}" for name in fields(source.text)}
    return {tr_plural("", source.text, count, **unfilled) for count in range(120)}


def test_the_mental_task_home_is_not_the_start_page(language):
    task = tr(CUES["navigation"].name)
    known = {"de": "Zuhause", "it": "Casa", "el": "Σπίτι", "he": "הבית שלי"}
    assert task != tr("Home")
    assert task == known.get(language, task)


@pytest.mark.parametrize(
    ("code", "one", "two"),
    [
        ("en", "1 hit in 9 trials", "2 hits in 9 trials"),
        ("it", "1 successo su 9 prove", "2 successi su 9 prove"),
    ],
)
def test_a_count_picks_its_form(code, one, two):
    use_language(code)
    forms = ("{hits} hit in {count} trials", "{hits} hits in {count} trials")
    shown = [tr_plural(*forms, hits, hits=hits, count=9) for hits in (1, 2)]
    use_language("en")
    assert shown == [one, two]
