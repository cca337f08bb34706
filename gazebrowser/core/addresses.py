"""From what a person typed to a URL, and from a URL to what may be shown or stored."""

import ipaddress
import re
from urllib.parse import quote, quote_plus, unquote, unquote_plus, urlsplit

SCHEME = "gazebrowser"
START_URL = f"{SCHEME}://start"

_COMPLETE = re.compile(rf"(https?://|file:|{SCHEME}://|about:blank$)", re.IGNORECASE)
_LOCAL = re.compile(r"(localhost|\d{1,3}(\.\d{1,3}){3}|\[[0-9a-f:]+\]|[\w.-]+\.local)(:\d+)?([/?#]|$)", re.I)
_DOMAIN = re.compile(r"([\w-]+\.)+[^\W\d_][\w-]+(:\d+)?([/?#]|$)")
_SECRET_NAME = re.compile(
    r"passw|passcode|passphrase|pwd|card.?n|^cc.?n|cvc|cvv|token|secret|api.?key|access.?key|sess(ion)?.?id|signature"
    r"|credential|assertion|samlresponse|^(pass|pw|pin|t?otp|jwt|auth(orization)?|bearer)$"
    r"|(auth|access|login|verif[a-z]*|confirm[a-z]*|reset|oob|sms|security|2fa|mfa|otp|one.?time).?(code|key)$",
    re.IGNORECASE,
)
# These are as often harmless, so their value must look random too.
_DOUBTFUL_NAME = re.compile(
    r"(code|key|sig|sid|session|ticket|nonce|hmac|magic|invite|reset)$", re.IGNORECASE
)
_RANDOM = re.compile(
    r"(?<![A-Za-z0-9])(?=[A-Za-z]{0,99}\d|[a-z]*(?:[A-Z]+[a-z]+){4})[A-Za-z0-9]{12}|^\d{6,8}$"
)
_FIELD = re.compile(r"([?&#;])([^=&#?;\n]{0,100})=([^&#\n]*)")
_USER = re.compile(r"(?<=\w://)[^/?#\s]{0,500}@")
_WEB_TOKEN = re.compile(r"(?<![\w-])eyJ[\w-]{8,}\.[\w-]{8,}\.[\w-]*")
_IN_PATH = re.compile(
    r"(/[\w-]{0,20}(?:reset|verify|confirm|activate|token|magic|invite|webhook|hooks|login|signin|auth)[\w-]{0,20}/"
    r"(?:[\w-]{1,12}/){0,2})([\w%=.~-]{16,})",
    re.IGNORECASE,
)
_DEEPEST = 3  # addresses within addresses
_secret_names: set[str] = set()


def to_url(typed: str, search_url: str) -> str:
    """`search_url` holds `%s` where the query goes."""
    text = typed.strip()
    if _COMPLETE.match(text):
        return text
    if " " not in text:
        if _LOCAL.match(text):
            return f"http://{text}"
        if _DOMAIN.match(text):
            return f"https://{text}"
    return search_url.replace("%s", quote_plus(text))


def is_web(url: str) -> bool:
    return url.lower().startswith(("http://", "https://"))


def built_in_name(url: str) -> str | None:
    """`talk` for `gazebrowser://talk`."""
    match = re.match(rf"{SCHEME}://([\w-]+)", url, re.IGNORECASE)
    return match[1].lower() if match else None


def site_of(url: str) -> str:
    try:
        return (urlsplit(url).hostname or "").removeprefix("www.")
    except ValueError:
        return ""


def is_this_computer(host: str) -> bool:
    """By Chromium's rule for the hosts that it trusts without HTTPS."""
    try:
        return ipaddress.ip_address(host).is_loopback
    except ValueError:
        return f".{host}".removesuffix(".").endswith(".localhost")


def shortened(url: str) -> str:
    return re.sub(r"^https?://(www\.)?", "", url).removesuffix("/")


def note_secret_field(name: str) -> None:
    """A careless form puts its fields into the address. This one's value is then left out."""
    if name:
        _secret_names.add(name)


def without_secrets(text: str, depth: int = 0) -> str:
    """An address, or words that hold one, less its passwords and tokens. The names of their fields stay."""

    def scrub(field: re.Match[str]) -> str:
        name = unquote_plus(field[2])
        value = unquote(field[3])
        doubtful = _DOUBTFUL_NAME.search(name) and _RANDOM.search(value)
        if name in _secret_names or _SECRET_NAME.search(name) or doubtful:
            return f"{field[1]}{field[2]}="
        if depth < _DEEPEST and (inner := without_secrets(value, depth + 1)) != value:
            return f"{field[1]}{field[2]}={quote(inner, safe='')}"
        return field[0]

    if "/" not in text and "=" not in text:
        return text
    text = _WEB_TOKEN.sub("", _USER.sub("", text))
    return _FIELD.sub(
        scrub, _IN_PATH.sub(lambda found: found[1] if _RANDOM.search(found[2]) else found[0], text)
    )
