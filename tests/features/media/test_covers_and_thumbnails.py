from gazebrowser.features.media.install import library_of
from gazebrowser.features.media.previews import read_tags
from tests.support.household import SKIES, landscape, tagged_wav


def test_music_shows_its_tags_pauses_from_rest_and_is_found_again_after_a_restart(launch, tmp_path):
    (tmp_path / "01.wav").write_bytes(tagged_wav(90, "Πρωί", "The Quartet", "Songs", landscape(0)))
    (tmp_path / "02.wav").write_bytes(tagged_wav(90, "", ""))
    driver = launch("gazebrowser://media", settings={"folders.music": str(tmp_path)})
    library = driver.app.part(library_of)
    driver.select("music", "01")
    driver.wait(lambda: [text.text for text in driver.app.view.texts] == ["Πρωί", "The Quartet", "Songs"])
    assert driver.app.view.painters[0].picture and driver.target("stop").label == "Pause"
    driver.target("skip")
    scene = driver.app.scene
    driver.select("skip")
    assert driver.wait(lambda: driver.app.view.gauges[0].position_s >= 30) and driver.app.scene is scene

    driver.select("talk", "keyboard")
    driver.choose("pause", "pause_music")
    assert not library.jukebox.playing and driver.find("play_music")
    books = driver.app.profile.folder / "books"
    books.mkdir()
    (books / "Tale.txt").write_text("Once upon a time.")
    library.open_book("Tale.txt")
    driver.close()

    driver = launch()
    driver.select("go_on_reading")
    assert driver.app.view.title == "Tale"
    driver.select("back", "go_on_listening")
    jukebox = driver.app.part(library_of).jukebox
    driver.wait(lambda: jukebox.player.state.seekable)
    assert jukebox.playing and len(jukebox.tracks) == 2 and jukebox.player.state.position_ms >= 30_000


def test_a_cover_beside_the_track_serves_where_its_own_is_damaged(qt, tmp_path):
    (tmp_path / "a.wav").write_bytes(tagged_wav(1, "Two\nlines", "", cover=b"no picture"))
    (tmp_path / "b.mp3").write_bytes(b"ID3\x03\0\0\x7f\x7f\x7f\x7fno music")
    assert read_tags(tmp_path / "a.wav") == (None, "Two lines", "", "")
    (tmp_path / "Folder.jpg").write_bytes(landscape(0))
    assert all(read_tags(tmp_path / name).picture for name in ("a.wav", "b.mp3", "gone.flac"))


def test_thumbnails_arrive_without_changing_the_scene(launch, tmp_path):
    (tmp_path / "a.png").write_bytes(b"damaged")
    (tmp_path / "b.png").write_bytes(landscape(3, (2000, 1500), "PNG"))
    driver = launch("gazebrowser://media", settings={"folders.pictures": str(tmp_path)})
    driver.select("pictures")
    scene = driver.app.scene
    driver.wait(lambda: driver.app.view.buttons[2].picture)
    damaged, photo = driver.app.view.buttons[1:3]  # after the folder of the profile
    assert damaged.picture is None and driver.app.scene is scene
    assert photo.picture.width() < 600 and photo.picture.toImage().pixelColor(3, 3).name() == SKIES[3]
