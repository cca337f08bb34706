import pytest

from gazebrowser.core.addresses import is_this_computer, note_secret_field, to_url, without_secrets


@pytest.mark.parametrize(
    ("typed", "url"),
    [
        (" example.org/a ", "https://example.org/a"),
        ("localhost:8000", "http://localhost:8000"),
        ("HTTP://a.b", "HTTP://a.b"),
        ("fish & chips", "https://s/?q=fish+%26+chips"),
        ("3.14", "https://s/?q=3.14"),
        ("javascript:alert(1)", "https://s/?q=javascript%3Aalert%281%29"),
    ],
)
def test_typed_text_becomes_an_address_or_a_search(typed, url):
    assert to_url(typed, "https://s/?q=%s") == url


def test_secrets_are_left_out_of_addresses():
    note_secret_field("k[9]")
    assert (
        without_secrets("https://me:pw@a.b/c?user=me&Password=x&k%5B9%5D=y")
        == "https://a.b/c?user=me&Password=&k%5B9%5D="
    )


SECRET = "Zq7xK2mW9pL4vB8n"


@pytest.mark.parametrize(
    "url",
    [
        "https://a.b/?access_token=S&x=1", "https://a.b/#id_token=S", "https://a.b/cb?code=S&state=1", "https://a.b/?apiKey=S",
        "https://a.b/p;jsessionid=S", "https://a.b/f?X-Amz-Signature=S", "https://a.b/reset-password/S", "https://a.b/reset/MQ/S/",
        "https://a.b/api/webhook/S", "https://a.b/?next=https%3A%2F%2Fc.d%2F%3Ftoken%3DS", "https://a.b/?next=/c?otp=S",
        "https://a.b/t/eyJhbGciOiJub25lIn0.eyJzdWIiOiJhZGEifQ.S", "Open bookmark: https://me:S@a.b/",
    ],
)  # fmt: skip
def test_tokens_are_left_out_too(url):
    assert SECRET not in without_secrets(url.replace("S", SECRET).replace(f"{SECRET}ig", "Sig"))


@pytest.mark.parametrize(
    "url",
    [
        "https://a.b/watch?v=dQw4w9WgXcQ&t=42", "https://a.b/?q=my+secret+token&code=de&key=price", "https://a.b/@ada/1",
        "https://a.b/login/how-to-sign-in-2024", "https://a.b/d/1BxiMVs0XRA5nFMdKvBdBZjg/edit?author=Bo&postcode=10115",
    ],
)  # fmt: skip
def test_an_ordinary_address_stays_whole(url):
    assert without_secrets(url) == url


def test_only_loopback_counts_as_this_computer():
    assert all(
        map(is_this_computer, ("localhost", "localhost.", "tv.localhost", "127.0.0.1", "127.8.0.1", "::1"))
    )
    others = ("", "notlocalhost", "localhost.example.org", "127.0.0.1.example.org", "192.168.1.1", "0.0.0.0")
    assert not any(map(is_this_computer, others))
