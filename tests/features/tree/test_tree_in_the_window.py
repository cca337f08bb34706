"""The tree of odds in the real window, steered by two switches that slip."""

import json
from functools import partial

import pytest
from PyQt6.QtCore import Qt

from gazebrowser.core.sides import Side
from gazebrowser.features.notes.install import notes_of
from gazebrowser.features.talk.install import talker_of
from gazebrowser.features.talk.stored.obf_import import read_boards
from gazebrowser.features.tree.rules.spelling import TreeSpelling
from gazebrowser.features.tree.rules.tree import TreeSelector
from gazebrowser.features.tree.spelling import TreeSpellingScreen
from gazebrowser.screens.keyboard import KeyboardScreen, TextRequest
from gazebrowser.selection.ordering import UNDO
from tests.support.switch import TreeUser, tap
from tests.support.writing import settle

SLIPPING = {"input.method": "imagery", "imagery.source": "switches", "imagery.accuracy": "90"}


@pytest.fixture
def user(launch):
    return TreeUser(launch(settings=SLIPPING), slips={1})


def steps(driver):
    return [event for event in driver.events if event["event"] == "tree_step"]


def test_a_page_is_clean_until_it_is_divided_and_each_step_is_an_event(user, server):
    driver = user.driver
    method = driver.app.input
    links = "".join(f"<a href=#{n} style='display:inline-block;width:19%'>Link {n}</a>" for n in range(40))
    driver.open(server.page(f"{links}<p style='height:4000px'>"))
    page = driver.app.scene.page.inset(1)
    fork = method.selector.fork
    assert method.marks and not any(page.intersection(mark.rect) for mark in method.marks)
    assert method.divide.page[1] is Side.RIGHT and fork.side_towards("scroll_down") is Side.LEFT
    tap(driver, Qt.Key.Key_Return)
    line_x = method.divide.corners[0].x
    marks = [mark for mark in method.marks if mark.small]
    assert len(marks) == 40 and all(mark.rect.centre.x <= line_x for mark in marks if mark.style == Side.LEFT)
    counts = {"left": len(fork.left), "right": len(fork.right)}
    assert steps(driver) == [{"event": "tree_step", "side": "right", "confidence": None, **counts}]
    user.choose("Link 17")
    driver.wait_js("location.hash == '#17'")

    # Neither a secret's steps nor Leeb's spelling task belong to this.
    driver.shell.open(KeyboardScreen(driver.shell, TextRequest("PIN", print, secret=True)))
    driver.app.refresh()
    before = len(steps(driver))
    tap(driver)
    assert method.selector.depth == 1 and len(steps(driver)) == before
    driver.shell.home()
    driver.shell.open(TreeSpellingScreen(driver.shell, TreeSpelling("hi"), print))
    driver.app.refresh()
    assert isinstance(method.selector, TreeSelector)


def test_yes_and_no_the_history_and_the_sentence_bar(user, tmp_path):
    driver = user.driver
    talker = driver.app.part(talker_of)
    talker.speech.say = lambda *_: None
    buttons = [{"id": word, "label": word} for word in ("I", "want", "tea", "soup")]
    buttons.append({"id": "say", "label": "Say", "action": ":speak"})
    (tmp_path / "core.obf").write_text(json.dumps({"name": "Core", "buttons": buttons}))
    talker.boards.all[:0] = read_boards(tmp_path / "core.obf", "en").boards
    for way in (["talk", "keyboard"], ["back"]):
        driver.select(*way)
        fork = driver.app.input.selector.fork
        assert (fork.side_towards("say_yes"), fork.side_towards("say_no")) == (Side.LEFT, Side.RIGHT)
    user.choose(
        "say_no", "Core", "I", "want", "soup", UNDO, "tea", "sentence_speak", "back", "said", "said:0"
    )
    assert list(talker.said) == ["No", "I want tea", "I want tea"]
    user.choose("more", "said:0", "remove")
    assert not talker.history.said


def test_a_note_is_written_and_a_word_of_it_is_mended(user):
    driver = user.driver
    driver.shell.addresses["notes"]()
    user.choose("new_note")
    settle(driver)
    driver.app.screen.edit("", partial(driver.app.screen.editor.set_text, "Come on Thrusday at ten."))
    (note,) = driver.app.part(notes_of).listed()
    user.choose("choose_word", "ten", "delete")
    user.choose(UNDO)
    assert note.text.endswith("at ten.")
    user.choose("Thrusday", "word:Thursday", "back", "ok")
    assert note.text == "Come on Thursday at ten."
    user.choose(f"note:{note.id}", "delete")
    assert not driver.app.part(notes_of).listed()


def test_in_a_confirmation_too_the_left_side_stands_on_the_left(user):
    driver = user.driver
    method = driver.app.input
    asked_on = set()
    while not driver.selections:
        side = method.selector.fork.side_towards("help")
        if method.selector.fork.confirmations:
            asked_on.add(side)
            assert [mark.style for mark in sorted(method.marks)] == [Side.LEFT, Side.RIGHT]
        tap(driver, (Qt.Key.Key_Space, Qt.Key.Key_Return)[side])
    assert asked_on == set(Side) and driver.selections[0].target.id == "help"
