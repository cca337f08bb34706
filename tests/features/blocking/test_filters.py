import random

import adblock
import pytest

from gazebrowser.features.blocking.filters import compile_filters, read_filters

DOMAINS = ["ads.example", "www.ads.example", "cdn.ads.example", "bads.example", "news.co.uk", "10.0.0.1"]
FORMS = [
    "||{host}^",
    "||{host}^",
    " ||{host}^ ",
    "||{host}^$third-party",
    "||{host}^$badfilter",
    "||{host}^$important",
    "||{host}/banner",
    "@@||{host}^",
    "@@||{host}^$image,~third-party",
    "@@||{host}^$script,domain={page}",
    "! ||{host}^",
]
ADDRESSES = ["https://{}/", "http://a.{}:8080/banner.js", "wss://{}/feed", "https://{}.org/", "https://x{}/"]


def whole_engine(rules):
    filter_set = adblock.FilterSet()
    filter_set.add_filter_list("\n".join(rules))
    return adblock.Engine(filter_set)


def stored(content, folder):
    (folder / "filters.dat").write_bytes(content)
    return read_filters(folder / "filters.dat")


def test_the_table_of_hosts_changes_no_verdict_of_the_engine(tmp_path):
    chance = random.Random(1)
    verdicts = set()
    for _ in range(150):
        rules = [
            chance.choice(FORMS).format(host=chance.choice(DOMAINS), page=chance.choice(DOMAINS))
            for _ in range(5)
        ]
        engine = whole_engine(rules)
        filters = stored(compile_filters(rules), tmp_path)
        for _ in range(40):
            url = chance.choice(ADDRESSES).format(chance.choice(DOMAINS))
            page = f"https://{chance.choice(DOMAINS)}/"
            kind = chance.choice(["script", "image", "sub_frame", "xhr"])
            expected = engine.check_network_urls(url, page, kind).matched
            assert filters.blocks(url, page, kind) == expected, (rules, url, page, kind)
            verdicts.add(expected)
    assert verdicts == {True, False}


@pytest.mark.parametrize(
    "url", ["data:text/plain,ads.example", "file://ads.example/a", "http://[ads.example", ""]
)
def test_what_is_no_web_address_is_not_blocked(tmp_path, url):
    filters = stored(compile_filters(["||ads.example^"]), tmp_path)
    assert not filters.blocks(url, "https://news.example/", "image")


def test_a_file_of_version_1_still_blocks(tmp_path):
    filters = stored(whole_engine(["||ads.example^"]).serialize(), tmp_path)
    assert filters.blocks("https://ads.example/a.js", "https://news.example/", "script")


def test_a_file_that_is_cut_short_is_not_used(tmp_path):
    content = compile_filters(["||ads.example^", "||bads.example^", "/banner/*"])
    for length in (0, 10, 25, 35, 46, len(content) // 2):
        assert stored(content[:length], tmp_path) is None
