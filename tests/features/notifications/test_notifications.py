import re

from gazebrowser.features.notifications.inbox import Inbox

PAGE = """<p style='margin:200px'><button onclick="Notification.requestPermission().then(answer => document.title = answer)">Tell me</button>
    <a href=#more>More</a><script>function tell(body, tag = '') { new Notification('Bea', { body, tag }).onclick = () => document.title = body }</script>"""


def test_a_notification_is_seen_heard_and_opened_and_its_permission_can_be_changed(driver, server):
    sounds = []
    driver.shell.sound.add(sounds.append)
    driver.open(server.page(PAGE))
    site = driver.tab
    driver.select("Tell me")
    driver.target("allow_notifications")
    assert driver.screen == "page" and driver.find("More")
    driver.choose("refuse_notifications")
    driver.wait_title("denied")
    driver.select("page_tools")
    while not driver.find("permissions"):
        driver.select("next")
    driver.select("permissions")
    driver.select(next(t.id for t in driver.app.scene.targets if t.id.startswith("permission:")), "ask_again")
    driver.shell.home()
    driver.select("Tell me", "allow_notifications")
    driver.wait_title("granted")

    driver.js("tell('At the gate', 'where'); tell('At the door', 'where')")
    driver.target("Bea: At the door")
    assert len(driver.app.part(Inbox).notifications) == len(sounds) == 1 and driver.screen == "page"
    driver.browser.new_tab()
    driver.choose("Bea: At the door")
    driver.wait_title("At the door")
    assert driver.tab is site and not driver.find("notification")

    driver.shell.pause()
    driver.now += 10
    driver.js("tell('Your verification code is 4711')")
    driver.wait(lambda: driver.app.part(Inbox).unread)
    driver.select("resume", "menu", "notifications", "A message from 127.0.0.1")
    assert "4711" in driver.app.screen.body() and len(sounds) == 1
    # As a word of its own, since a port or a random id may hold those digits.
    assert not re.search(r"(?<![\w.])4711\b", str(driver.events))
