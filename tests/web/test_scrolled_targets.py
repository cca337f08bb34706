import random

from tests.support.looks import quick_and_full_look

LINKS = "".join(f"<p>Some words <a href=/{n}>link {n} {'which wraps ' * (n % 9)}</a></p>" for n in range(150))
PAGE = f"""<body style="margin:0;width:420px">
<div style="height:300px"></div>
<nav style="position:sticky;top:0;height:90px;background:white"><a href=/home>Sticky</a></nav>
<div style="position:fixed;left:0;bottom:200px;width:500px;height:120px;background:grey"><button>Fixed</button></div>
{LINKS}<div id=box style="position:fixed;left:600px;top:100px;height:300px;overflow:auto">{LINKS}</div>"""


def test_the_quick_look_after_a_scroll_finds_what_a_full_one_does(driver, server):
    driver.open(server.page(PAGE))
    chance = random.Random(0)
    content = driver.tab.content
    place = 0
    for turn in range(12):
        # Two scrolls, as the second builds on a quick look.
        for _ in range(2):
            before = content.reports.top
            if turn % 4 == 3:
                driver.js(f"box.scrollBy(0, {chance.randrange(30, 200)})")
            else:
                place = max(0, place + chance.choice([-170, 45, 310, 700])) % 4000 + 1
                driver.js(f"scrollTo(0, {place})")
            driver.wait(lambda before=before: content.reports.top is not before)
            driver.wait(lambda place=place: content.reports.top["scroll"] == [0, place])
        quick, full = quick_and_full_look(driver)
        assert len(full) > 20 and quick.keys() == full.keys()
        assert all(full[key].inset(-12).contains(rect.centre) for key, rect in quick.items())
