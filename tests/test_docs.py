import re

from tests.manual import settings_table
from tests.support.sandbox import ROOT

README = ROOT / "README.md"
DOCS = sorted((ROOT / "docs").glob("*.md"))
PAGES = [README, ROOT / "CONTRIBUTING.md", *DOCS]


def test_the_table_of_settings_is_current():
    page = settings_table.PAGE.read_text(encoding="utf-8")
    assert page == settings_table.text(), "run: python3 run.py manual settings"


def test_links_between_pages_lead_somewhere():
    def anchors(page):
        prose = re.sub(r"```.*?```", "", page.read_text(encoding="utf-8"), flags=re.S)
        headings = re.findall(r"^#+ (.*)", prose, re.M)
        return {re.sub(r"[^\w -]", "", heading).lower().replace(" ", "-") for heading in headings}

    broken = []
    for page in PAGES:
        for file, anchor in re.findall(
            r"\]\((?!https?:)([^)#]*)#?([^)]*)\)", page.read_text(encoding="utf-8")
        ):
            target = page.parent / file if file else page
            if not target.exists() or (anchor and anchor not in anchors(target)):
                broken.append(f"{page.name}: {file}#{anchor}")
    assert broken == []


def test_the_readme_lists_every_page():
    readme = README.read_text(encoding="utf-8")
    assert [page.name for page in DOCS if f"(docs/{page.name})" not in readme] == []


def test_no_page_names_a_folder_beside_the_checkout():
    assert [page.name for page in PAGES if "../shared" in page.read_text(encoding="utf-8")] == []
