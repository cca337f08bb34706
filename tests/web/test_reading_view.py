"""The reading view and Read aloud keep all of a page's main text, say what they leave out, and hold no password."""

from gazebrowser.features.talk.install import talker_of

PROSE = "The clinic is on the second floor, and the lift is beside the main door of the building."
MENU = "<nav><a href=/a>Home</a> <a href=/b>News</a></nav>"
LEFT_OUT = "Parts of this page are left out"
# The markup, and the lines that are read.
KINDS = [
    (
        "<table><caption>Drops</caption><tr><th>Eye<th>Dose<tr><td rowspan=2>Left<td>1 drop<tr><td>2 drops</table>",
        ["Drops", "Eye: Left; Dose: 1 drop", "Eye: Left; Dose: 2 drops"],
    ),
    (
        "<div role=table><div role=row><b role=columnheader>Day</b><b role=columnheader>Open</b></div>"
        "<div role=row><i role=cell>Monday</i><i role=cell><img alt=No></i></div></div>",
        ["Day: Monday; Open: No"],
    ),
    ("<table><tr><td><h2>Left</h2>one<td>two</table>", ["Left", "one", "two"]),
    (
        "<ol start=3><li>Never take:<ul><li>aspirin</ul>on the day.<li><p>Rest.<ol type=a><li>Lie down.</ol>"
        "<li value=9>Ring us.</ol>",
        ["3. Never take:", "◦ aspirin", "on the day.", "4. Rest.", "a. Lie down.", "9. Ring us."],
    ),
    ("<ol type=I reversed><li>b<li>a</ol>", ["II. b", "I. a"]),
    ("<div>Loose<br><br>text</div><pre>two\nlines</pre>", ["Loose", "text", "two", "lines"]),
    ("<blockquote><p>Be well.</blockquote>", ["“Be well.”"]),
    (
        "<figure><img alt='A ramp' style='display:block;height:99px'><figcaption>The way in</figure>",
        ["Picture: A ramp", "The way in"],
    ),
    ("<p>Take <del>50</del> 10 mg of 10<sup>3</sup>.", ["Take (struck out: 50) 10 mg of 10³."]),
    ("<style>.w::before{content:'Warning:'}</style><p class=w>Hot", ["Warning: Hot"]),
    ("<details><summary>Risks</summary>Few</details><p hidden>Gone", ["Risks", "Few"]),
    ("<aside>Fast first.</aside><footer>Then eat.</footer>", ["Fast first.", "Then eat."]),
    ("<div><template shadowrootmode=open>Do <slot></slot> run</template>not</div>", ["Do not run"]),
    ("<iframe sandbox srcdoc='<p>A letter<iframe srcdoc=Inner></iframe>'></iframe>", ["A letter", "Inner"]),
    ("<iframe src=OTHER_ORIGIN/far></iframe>", ["From afar"]),
    ("<p>Name <input value=Ann> <input type=checkbox checked> Agreed", ["Name Ann ☑ Agreed"]),
]


def article_of(driver):
    found = []
    driver.tab.content.article(found.append)
    return driver.wait(lambda: found)[0]


def lines(blocks):
    return [block.text for block in blocks]


def spoken(driver, monkeypatch):
    said = []
    monkeypatch.setattr(driver.app.part(talker_of).speech, "say", lambda text, *_: said.append(text))
    driver.select("page_tools", "read_aloud")
    return driver.wait(lambda: said)[0]


def test_each_kind_of_text_is_kept_and_what_is_left_out_is_told(driver, server, monkeypatch):
    server.page("<p>From afar", "far")
    body = "".join(f"<div>{markup}</div>" for markup, _ in KINDS)
    driver.open(server.page(f"{MENU}<article><h1>Visit</h1><p>{PROSE}</p>{body}</article>"))
    article = article_of(driver)
    assert lines(article.main) == ["Visit", PROSE, *(line for _, wanted in KINDS for line in wanted)]
    assert article.main[0].is_heading and not article.leaves_out_much and not article.is_incomplete

    # The longest text is not the only one, and a warning counts wherever it stands.
    comments = f"<section id=comments>{f'<p>{PROSE}' * 9}</section>"
    driver.open(
        server.page(
            f"<header>{MENU}<p role=alert>Closed today</header><h1>Visit</h1><div>Short.</div>{comments}"
            "<footer>Printed by the trust, which also runs three other clinics.</footer>"
        )
    )
    assert spoken(driver, monkeypatch).startswith(LEFT_OUT)
    driver.choose("page_tools", "reading_view")
    driver.wait_screen("reading")
    assert lines(driver.app.screen.blocks) == ["Closed today", "Visit", "Short.", *[PROSE] * 9]
    assert LEFT_OUT in driver.app.view.texts[-1].text
    driver.choose("whole_page")
    assert lines(driver.app.screen.blocks)[-1].startswith("Printed by")
    assert not any(LEFT_OUT in text.text for text in driver.app.view.texts)

    driver.open(server.page(f"<p>{PROSE}<script>document.write('<div>'.repeat(505))</script>Deep"))
    assert article_of(driver).is_incomplete


def test_a_password_that_a_page_writes_out_is_never_read(driver, server, monkeypatch):
    after = server.page("<title>In</title><p>You sent tide9  pool.")
    driver.open(
        server.page(
            f"<p id=above></p><form action={after} method=post><input name=u value=ann><input id=p type=password>"
            "<button id=go>Sign in</button></form><div id=boxes style=display:flex></div><iframe id=f></iframe>"
        )
    )
    driver.js("p.focus(); document.execCommand('insertText', false, 'tide9  pool')")
    driver.js(
        """const word = p.value;
        above.textContent = `It is ${word}.`;
        boxes.innerHTML = [...word].map(sign => `<b>${sign}</b>`).join("");
        f.srcdoc = word;
        p.type = "text";"""
    )
    driver.wait(lambda: len(article_of(driver).whole) == 4)
    assert lines(article_of(driver).whole) == ["It is ••••.", "ann Sign in", "••••", "••••"]
    driver.js("p.value = ''")
    assert "tide" not in spoken(driver, monkeypatch)
    driver.js("p.value = 'x'; go.click()")
    driver.wait_title("In")
    driver.wait(lambda: driver.tab.content.reports.complete)
    assert spoken(driver, monkeypatch) == "You sent ••••."
