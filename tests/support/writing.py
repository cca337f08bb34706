"""Opens keyboards, and waits for what they load."""

from gazebrowser.features.gliding.controller import Gliding
from gazebrowser.screens.keyboard import KeyboardScreen, TextRequest
from gazebrowser.text.prediction import load_lexicon

PATIENCE_S = 120


def open_keyboard(driver, purpose="text", text="", **request):
    screen = KeyboardScreen(driver.shell, TextRequest("", print, text, purpose, **request))
    driver.shell.home()
    driver.shell.open(screen)
    settle(driver)
    return screen


def settle(driver):
    """As if the eye had taken longer to move on than the model to answer."""
    app = driver.app
    load_lexicon(app.settings.text("language")).result()
    predictor = app.screen.predictor
    editor = app.screen.editor
    if predictor and predictor.model:
        predictor.model.chances(editor.before_word, PATIENCE_S)
    app.refresh()
    if decoder := app.part(Gliding).decoder:
        decoder.result()


def letter_place(driver, letter):
    """On the gliding keyboard."""
    return next(key.rect.centre for key in driver.app.view.landmarks if key.id == f"key:{letter}")


def word_row_y(driver):
    top = min((key.rect for key in driver.app.view.landmarks), key=lambda rect: rect.y)
    return top.centre.y - top.height


def glide(driver, letters, shift=(0, 0)):
    """Over the letters and up to the row of words. Returns the words on offer, the one looked at first."""
    settle(driver)
    driver.look((driver.app.window.width() / 2, -400), 0.4)
    for letter in letters:
        x, y = letter_place(driver, letter)
        driver.look((x + shift[0], y + shift[1]), 0.2)
    driver.look((x, word_row_y(driver)), 0.2)
    words = [target for target in driver.app.scene.targets if target.kind == "word"]
    return [word.text for word in sorted(words, key=lambda word: abs(word.rect.centre.x - x))]
