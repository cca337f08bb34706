from gazebrowser.web.page import Page


def test_old_tabs_are_unloaded_and_come_back_but_one_with_entered_text_stays(driver, server):
    form = server.page("<title>Form</title><input aria-label=Name id=field>")
    first, second = (server.page(f"<title>{name}</title><a href=/x>{name} link</a>") for name in "AB")
    driver.open(form)
    driver.select("Name", "key:a", "ok")
    driver.wait_js("field.value")
    written = driver.tab
    read = driver.browser.new_tab(first)
    driver.wait_title("A")
    driver.open(second)
    for _ in range(5):
        driver.browser.new_tab(first)
        driver.wait_title("A")
    assert read.live.page.lifecycleState() == Page.LifecycleState.Discarded
    assert (read.title, read.url, read.trouble) == ("B", second, None)
    driver.browser.show(written)
    assert driver.js("field.value").lower() == "a"
    driver.browser.show(read)
    driver.target("B link")
    driver.select("back")
    driver.wait_title("A")
    oldest = driver.browser.tabs[2]
    assert oldest.live.page.lifecycleState() == Page.LifecycleState.Discarded
    driver.browser.close(oldest)
    driver.wait(lambda: oldest not in driver.browser.tabs)
