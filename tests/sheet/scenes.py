"""The screens that a walk does not reach, each brought about as a person would, on made-up content."""

from datetime import datetime

from gazebrowser.core.battery import Battery
from gazebrowser.features.battery.watch import BatteryWatch
from gazebrowser.features.forms.details import save_details
from gazebrowser.features.game.lessons import Lessons
from gazebrowser.features.media.install import library_of
from gazebrowser.features.notifications.inbox import Inbox
from gazebrowser.features.video.screens import VideoOptionsScreen
from gazebrowser.profile.places import Place
from gazebrowser.screens.tiles import TileScreen
from tests.support import game
from tests.support.household import landscape, tagged_wav
from tests.support.imagery import ImageryUser
from tests.support.letters import WORD_TYPE, word_file
from tests.support.p300 import SIMULATED, P300User
from tests.support.sites import add_routes, self_signed_server
from tests.support.study import Participant
from tests.support.switch import SwitchUser
from training_game.levels import LEVELS

SCENES = {}
STORY = "\n\n".join(
    f"Chapter {n}\n\n" + "The keeper climbed the stairs and lit the lamp. " * 14 for n in range(1, 9)
)


def scene(function):
    SCENES[function.__name__] = function
    return function


def select(driver, *names):
    """Chooses each name, and turns the sheets of tiles as far as that takes."""
    for name in names:
        driver.app.refresh()
        while not driver.find(name) and driver.find("next") and isinstance(driver.app.screen, TileScreen):
            driver.select("next")
        driver.select(name)


def take_each(studio, *steps):
    """Each step is the names to choose, with spaces between them. A picture follows each."""
    for step in steps:
        select(studio.driver, *step.split())
        studio.take()


@scene
def home(studio):
    folder = studio.files / "Holiday"
    folder.mkdir(exist_ok=True)
    for number, name in enumerate(("Arrival", "Beach", "Cliffs", "Evening", "Harbour", "Picnic")):
        (folder / f"{name}.jpg").write_bytes(landscape(number))
    song = tagged_wav(
        200, "Morning on the hills", "The Harbour Quartet", "Island songs", landscape(2, (500, 500))
    )
    (folder / "Morning.wav").write_bytes(song)
    (folder / "Tides.wav").write_bytes(tagged_wav(90, "", ""))
    driver = studio.launch(settings={"folders.music": str(folder), "folders.pictures": str(folder)})
    app = driver.app
    app.shell.wall_time = lambda: datetime(2026, 5, 4, 9, 41)
    app.refresh()
    studio.take("start, new")
    take_each(studio, "media", "pictures")
    driver.wait(lambda: all(button.picture for button in app.view.buttons if button.id.startswith("file:")))
    studio.take("media_folder, pictures")
    take_each(studio, "Beach")
    driver.select("back", "back", "music", "Morning")
    library = app.part(library_of)
    driver.wait(lambda: library.jukebox.player.state.seekable and len(app.view.texts[1].text) > 3)
    take_each(studio, "skip skip", "pause", "night")
    driver.select("resume", "back", "back")
    books = app.profile.folder / "books"
    books.mkdir()
    (books / "The lighthouse.txt").write_text(STORY)
    library.open_book("The lighthouse.txt")
    app.refresh()
    studio.take()
    take_each(studio, "contents")
    save_details(app.shell, given="Ann")
    app.profile.drafts.save(
        "https://mail.example.org/new body", "Dear Bea, thank you for the lovely flowers."
    )
    app.profile.bookmarks.add([Place("https://walks.example.org/", "Island walks")])
    app.profile.site_icons.add("walks.example.org", landscape(1, (96, 96), "PNG"))
    app.part(BatteryWatch).take(Battery(76, plugged_in=False))
    app.shell.home()
    app.refresh()
    studio.take("start, in use")
    take_each(studio, "talk", "board:health", "back back pause")


@scene
def methods(studio):
    user = P300User(studio.launch(settings=SIMULATED))
    user.skip_calibration()
    for name, steps in (("start", ()), ("talk", ("talk",)), ("night", ("pause", "night"))):
        user.driver.select(*steps)
        user.rest(4)
        user.rest(5, lambda: user.presenter._lit)
        studio.take(f"{name}, P300")
    driver = studio.launch(settings={"input.method": "imagery", "imagery.source": "switches"})
    for name, steps in (("start", ()), ("talk", ("talk",)), ("night", ("pause", "night"))):
        driver.select(*steps)
        studio.take(f"{name}, tree")
    user = SwitchUser(studio.launch(settings={"input.method": "switch"}))
    for name, steps in (("start", ()), ("talk", ("talk",)), ("night", ("pause", "night"))):
        user.driver.select(*steps)
        user.step()
        studio.take(f"{name}, scanning")


@scene
def questions(studio):
    server = studio.server
    add_routes(server)
    unsafe = self_signed_server(studio.files)
    server.routes["/bad-certificate"] = lambda handler: handler.reply(b"", 302, Location=unsafe.origin)
    driver = studio.launch(settings={"look.pages": False})  # or large text would push controls out of view
    url = server.url("everything.html")
    ways = {
        "options": ["Size"],
        "date": ["Day"],
        "dialog": ["Alert"],
        "permission": ["Locate"],
        "sign_in": ["Locked"],
        "download": ["Download"],
        "trouble": ["Broken"],
        "certificate": ["Unsafe"],
        "pop_up": ["Pop-up"],
        "player": ["Clip"],
        "find": ["page_tools", "find", "symbols", "key:1", "ok"],
        "selected_text": ["page_tools", "select_text", "area:A1", "start_here", "area:C2", "end_here"],
    }

    def take_and_leave():
        studio.take()
        driver.shell.home()

    for screen, steps in ways.items():
        driver.open(url)
        done = driver.meanwhile(screen, take_and_leave)
        select(driver, *steps)
        driver.wait(lambda done=done: done)
        driver.wait(lambda: driver.tab.progress is None)
    unsafe.close()
    server.routes["/letter.docx"] = lambda handler: handler.reply(word_file(), media_type=WORD_TYPE)
    driver.open(server.page("<p style='margin:200px'><a href=/letter.docx>Letter</a>"))
    done = driver.meanwhile("download", lambda: driver.select("open"))
    driver.select("Letter")
    driver.wait_screen("document")
    studio.take()
    take_each(studio, "links")


@scene
def messages(studio):
    driver = studio.launch()
    ask = (
        "Notification.requestPermission().then(() => new Notification('Bea', { body: 'I am at the door.' }))"
    )
    driver.open(studio.server.page(f'<p style="margin:200px"><button onclick="{ask}">Tell me</button>'))
    driver.select("Tell me", "allow_notifications")
    driver.wait(lambda: driver.app.part(Inbox).notifications)
    studio.take("page, with a notification")
    for way in (("menu", "notifications"), ("page_tools", "permissions")):
        select(driver, *way)
        driver.select(driver.app.view.buttons[0].id)
        studio.take()
        driver.shell.home()
    studio.server.routes["/film.mp4"] = lambda handler: handler.reply(b"no film", media_type="video/mp4")
    driver.open(studio.server.page("<video controls width=600 src=/film.mp4></video>"))
    select(driver, "play_video")
    driver.wait_screen("video")
    studio.take()
    driver.shell.open(VideoOptionsScreen(driver.app.screen))
    driver.app.refresh()
    studio.take()


@scene
def training(studio):
    driver = studio.launch()
    game.game_of(driver).play(LEVELS["basic_1"])
    driver.wait_screen("game_field")
    studio.take()
    game.hold_everything(driver)
    driver.wait_screen("game_result")
    studio.take()
    take_each(studio, "tune")
    user = ImageryUser(studio.launch)
    user.skip_calibration()
    for way in ("features", "handball start"):
        user.driver.shell.visit("gazebrowser://imagery")
        take_each(studio, way)
    user = P300User(studio.launch(settings=SIMULATED))
    user.skip_calibration()
    select(user.driver, "menu", "p300_calibrate")
    user.wait(lambda: user.driver.find("start"))
    user.driver.select("start")
    user.wait_screen("p300_spelling")
    user.rest(1)
    studio.take()
    screen = user.app.screen
    while user.app.screen is screen:
        user.copy_spell()
        user.wait(lambda: user.app.screen is not screen or not screen.spelling.done)
    user.wait_screen("p300_result")
    studio.take()


@scene
def study(studio):
    def launch(settings, **options):
        return studio.launch(None, settings, **options)

    participant = Participant(launch, "quick", "--participant", "P01", "--rehearse")
    studio.take()
    welcome = participant.begin()
    participant.choose("continue")
    participant.wait(lambda: participant.run.step is not welcome)
    participant.begin()
    studio.take()
    participant.console.hide()


@scene
def first_run(studio):
    driver = studio.launch(greets=True)
    studio.take()
    take_each(studio, "continue", "continue", "choice:dwell")
    driver.select("choice:device:tobii")
    studio.take("setup_check_failing", wait_ms=400)
    take_each(studio, "back choice:device:pointer", "continue", "continue", "continue")
    driver.select("start_lessons")
    link = driver.wait(lambda: next((one for one in driver.app.scene.targets if one.on_page), None))
    studio.take("lesson_link", wait_ms=400)
    driver.select(link.id)
    driver.wait(lambda: driver.app.part(Lessons).passed)
    driver.now += 3
    driver.wait_screen("lesson")
    studio.take()
    take_each(studio, "skip_lesson", "talk help", "continue", "bedside_sheet")


@scene
def settings(studio):
    driver = studio.launch("gazebrowser://settings")
    studio.take()
    take_each(studio, "next", "previous section:dwell", "next", "previous setting:dwell.button_s")
    for names in ("section:general", "section:talk", "section:devices", "section:input setting:input.method"):
        driver.shell.visit("gazebrowser://settings")
        driver.app.refresh()
        driver.select_on_any_sheet(*names.split())
        studio.take()
    driver.shell.visit("gazebrowser://training")
    studio.take("training", wait_ms=100)


@scene
def writing(studio):
    driver = studio.launch("gazebrowser://notes")
    driver.select("new_note")
    driver.app.screen.edit("", lambda: driver.app.screen.editor.set_text("Come on Thrusday at ten."))
    take_each(studio, "choose_word Thrusday", "back back ok")
    driver.select("Come on Thrusday at ten.")
    studio.take()
    driver.shell.home()
    driver.select("talk", "tile:suction", "said", "more", "said:0")
    studio.take()
