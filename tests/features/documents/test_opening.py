"""From a link to a file's text, in the real window."""

import io

from PIL import Image

from tests.support.letters import LETTER, WORD_TYPE, packed, pdf_file, word_file


def serve(server, name, content, media_type="application/octet-stream", how="attachment"):
    headers = {"Content_Disposition": f'{how}; filename="{name}"'}
    server.routes[f"/{name}"] = lambda handler: handler.reply(content, media_type=media_type, **headers)


def shown(driver):
    return "\n".join(text.text for text in driver.app.view.texts)


def test_downloads_open_at_once_and_after_a_restart(launch, server, tmp_path):
    settings = {"folders.downloads": str(tmp_path / "saved"), "reading.text_percent": 300}
    fax = io.BytesIO()
    Image.new("L", (300, 200)).save(fax, "TIFF")
    results = {
        "notes/fax.tif": fax.getvalue(),
        "result": pdf_file([(20, 200, "All is well")]),
        "old.doc": "{\\rtf1",
    }
    serve(server, "letter.docx", word_file(server.page("<title>Map</title>")), WORD_TYPE, "inline")
    serve(server, "results.zip", packed(results))
    driver = launch(settings=settings)
    driver.open(
        server.page("<a href=/letter.docx target=_blank>Letter</a><p><a href=/results.zip>Results</a>")
    )

    driver.answer("Letter", "download", "open")
    driver.wait_screen("document")
    assert [block.text for block in driver.app.screen.blocks] == LETTER
    assert "tracked changes" in shown(driver) and len(driver.browser.tabs) == 1
    driver.select("next")
    place = driver.app.screen.position
    driver.select("links", "the map")
    driver.wait_title("Map")
    driver.select("back")

    driver.answer("Results", "download", "Save")
    driver.select("open_download", "old.doc")
    driver.wait(lambda: "old format of Word" in shown(driver))
    driver.select("ok", "fax.tif")
    driver.wait_title("fax.tif")
    driver.wait_js("document.images[0].naturalWidth == 300")
    driver.close()

    driver = launch(settings=settings)
    driver.select("menu", "downloads", "letter.docx")
    driver.wait_screen("document")
    assert driver.app.screen.position == place
    driver.select("back", "results.zip", "result")
    driver.wait(
        lambda: driver.screen == "page" and "All is well" in (driver.js("document.body?.textContent") or "")
    )
