"""On a page that takes long for each key, a slider ends at the value that the person saw, or says that it did not."""

import pytest

SLOW_SLIDER = """<input id=s type=range title=Volume value=30 style='width:400px'><script>
    s.onkeydown = () => { for (const end = Date.now() + 300; Date.now() < end;); }</script>"""


@pytest.fixture
def in_a_large_step(driver, server):
    driver.open(server.page(SLOW_SLIDER))
    driver.select("Volume")
    driver.wait_screen("stepper")
    driver.select("much_more")
    driver.wait(lambda: driver.app.screen.value > 30)
    assert driver.app.screen.value < 36
    return driver


def final_value(driver):
    driver.wait(lambda: not driver.tab.content.pointer.queue.busy)
    return driver.js("s.valueAsNumber")


def test_another_step_stops_a_large_one(in_a_large_step):
    driver = in_a_large_step
    driver.select("less")
    assert final_value(driver) == driver.app.screen.value < 38


def test_ok_does_not_leave_a_value_that_the_person_has_not_seen(in_a_large_step):
    driver = in_a_large_step
    seen = driver.app.screen.value
    driver.select("ok")
    value = final_value(driver)
    assert value < 40
    if value == seen:
        assert driver.screen == "page"
    else:
        assert driver.screen == "stepper" and driver.app.screen.value == value
        assert "changed the value" in driver.shell.notices.current.text
