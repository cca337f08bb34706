"""Notes, and choosing words in any text, in the real window."""

from functools import partial

import pytest

from gazebrowser.features.notes.install import notes_of
from gazebrowser.features.notes.stored.notes import Notes
from tests.support.writing import settle

WRONG = "Dear Bea 😀,\nThe nurse comes on Thrusday at ten. Bring the dog."
RIGHT = WRONG.replace("Thrusday", "Thursday")
LINES = "".join(f"<p>{line}</p>" for line in WRONG.replace("rusd", "<i>rusd</i>").split("\n"))
EDITORS = {
    "text area": (f"<textarea id=e aria-label=Letter rows=5 cols=60>{WRONG}</textarea>", "e.value"),
    "rich": (
        f"<div id=e contenteditable aria-label=Letter>{LINES}</div>",
        "Array.from(e.children, (one) => one.textContent).join('\\n')",
    ),
    "blocks": (
        "<div id=e>" + LINES.replace("<p>", "<p contenteditable aria-label=Letter>") + "</div>",
        "Array.from(e.children, (one) => one.textContent).join('\\n')",
    ),
}


def new_note(driver, text):
    driver.shell.addresses["notes"]()
    driver.select("new_note")
    settle(driver)
    driver.app.screen.edit("", partial(driver.app.screen.editor.set_text, text))
    return driver.app.part(notes_of).listed()[0]


def test_a_word_of_a_note_is_mended_by_gaze_and_saved_at_once(driver):
    new_note(driver, WRONG)
    driver.choose("choose_word", "Thrusday", "word:Thursday")
    assert [note.text for note in Notes(driver.app.profile.documents).listed()] == [RIGHT]
    driver.choose("undo")
    assert Notes(driver.app.profile.documents).listed()[0].text == WRONG


@pytest.mark.parametrize(
    ("steps", "result"),
    [
        (["delete"], "One three. Four five."),
        (["sentence", "delete"], "Four five."),
        (["retype", "key:x"], "One x three. Four five."),
        (["write_before", "key:x"], "One x two three. Four five."),
        (["write_after", "key:x"], "One two x three. Four five."),
    ],
)
def test_what_can_be_done_with_a_word(driver, steps, result):
    note = new_note(driver, "One two three. Four five.")
    driver.select("choose_word", "two", *steps)
    assert note.text == result


@pytest.mark.parametrize("kind", EDITORS)
def test_a_word_of_a_pages_text_is_mended_and_left_selected(driver, server, kind):
    markup, reading = EDITORS[kind]
    driver.open(server.page(f"<meta charset=utf-8><body style='margin: 60px'>{markup}"))
    driver.select("Letter")
    driver.wait_screen("keyboard")
    settle(driver)
    if not driver.find("choose_word"):  # a form's buttons stand in its place
        driver.select("edit")
    driver.select("choose_word", "Thrusday", "word:Thursday")
    driver.wait(lambda: driver.js(reading).replace("\xa0", " ") == RIGHT)
    driver.select("dog", "select")
    driver.wait_screen("page")
    assert driver.js("getSelection().toString()") == "dog"


def test_a_note_goes_into_a_field_and_into_a_file(driver, server, tmp_path):
    driver.app.settings.set("folders.downloads", str(tmp_path / "saved"))
    note = new_note(driver, "Tea\nCafé")
    driver.select("ok", f"note:{note.id}", "save_file")
    (file,) = driver.app.profile.downloads.iterdir()
    assert file.read_text(encoding="utf-8-sig").split() == ["Tea", "Café"]
    driver.shell.home()
    driver.open(server.page("<textarea id=e aria-label=List style='margin: 60px'></textarea>"))
    driver.select("List", "edit", "insert_note", f"note:{note.id}")
    driver.wait(lambda: driver.js("e.value") == "Tea\nCafé")


def test_a_deleted_note_and_a_cleared_text_come_back(driver):
    note = new_note(driver, RIGHT)
    driver.select("ok", f"note:{note.id}", "delete", "lost_texts", f"note:{note.id}", "write")
    driver.select("edit", "clear", "back")
    driver.shell.home()
    driver.shell.addresses["notes"]()
    driver.select("lost_texts", "draft:0")
    assert [one.text for one in driver.app.part(notes_of).listed()] == [RIGHT]


def test_the_words_of_the_page_are_suggested_and_not_learned(driver, server):
    driver.open(server.page("<p>Ask for Okonkwo today.</p><textarea aria-label=Reply></textarea>"))
    driver.select("Reply")
    driver.wait_screen("keyboard")
    settle(driver)
    driver.wait(lambda: driver.app.screen.predictor._page_words)
    driver.select("key:o")
    assert driver.target("word:Okonkwo")
    assert "okonkwo" not in driver.app.profile.words.habits.uses
