import re

from gazebrowser.core.resources import resource
from gazebrowser.web.scripts import ORDER

GIVEN_BY_PYTHON = {"secret", "words", "languages"}
PART = r"helper\.((?:calls\.|reporters\.)?\w+)"


def faults(sources):
    """What breaks the order, for sources by name in the order of loading."""
    found = []
    defined = set(GIVEN_BY_PYTHON)
    for name, source in sources.items():
        code = re.sub(r"(?s)/\*.*?\*/|(?<!\S)//[^\n]*", "", source)
        code = re.sub(r"helper\s+\.", "helper.", code)
        own = set(re.findall(rf"(?m)^{PART} =", code))
        found += [f"{name} redefines {part}" for part in sorted(own & defined)]
        defined |= own
        found += [f"{name} uses {part} too early" for part in sorted(set(re.findall(PART, code)) - defined)]
        if re.search(r"= helper(\.calls)?;|helper(\[|\?)", code):
            found.append(f"{name} hides what it uses of helper")
    return found


def test_every_script_has_one_place_in_the_order():
    names = [path.stem for path in resource("extensions").glob("*.js")]
    assert sorted(names) == sorted([*ORDER, "listeners"])


def test_each_script_uses_only_those_before_it():
    assert faults({name: resource("extensions", f"{name}.js").read_text("utf-8") for name in ORDER}) == []


def test_a_use_against_the_order_is_found():
    low = "helper.low = () => helper.high();"
    high = "helper.high = () => 1;"
    assert faults({"high": high, "low": low}) == []
    assert faults({"low": low, "high": high}) == ["low uses high too early"]
    assert faults({"a": "helper.calls.b();", "b": "helper.calls.b = 1;"}) == ["a uses calls.b too early"]
    assert faults({"a": "const { high } = helper;"}) == ["a hides what it uses of helper"]
    assert faults({"a": high, "b": high}) == ["b redefines high"]
