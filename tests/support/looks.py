def quick_and_full_look(driver):
    """The targets' places as last reported, and then as a look from scratch finds them."""
    content = driver.tab.content

    def places():
        return {one.target.id: one.target.rect for one in content.targets(driver.shell.layout.page)}

    quick = places()
    before = content.reports.top
    content.bridge.call_top("refresh")
    driver.wait(lambda: content.reports.top is not before)
    return quick, places()
