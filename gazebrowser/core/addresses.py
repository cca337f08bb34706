"""Turns what a person typed into a URL, and a URL into what may be shown or stored."""

import ipaddress
import re
from urllib.parse import quote, quote_plus, unquote, unquote_plus, urlsplit

SCHEME = "gazebrowser"
START_URL = f"{SCHEME}://start"

_FULL_URL = re.compile(rf"(https?://|file:|{SCHEME}://|about:blank$)", re.IGNORECASE)
_LOCAL = re.compile(r"(localhost|\d{1,3}(\.\d{1,3}){3}|\[[0-9a-f:]+\]|[\w.-]+\.local)(:\d+)?([/?#]|$)", re.I)
_DOMAIN = re.compile(r"([\w-]+\.)+[^\W\d_][\w-]+(:\d+)?([/?#]|$)")
_SECRET_NAME = re.compile(
    r"passw|passcode|passphrase|pwd|card.?n|^cc.?n|cvc|cvv|token|secret|api.?key|access.?key|sess(ion)?.?id|signature"
    r"|credential|assertion|samlresponse|^(pass|pw|pin|t?otp|jwt|auth(orization)?|bearer)$"
    r"|(auth|access|login|verif[a-z]*|confirm[a-z]*|reset|oob|sms|security|2fa|mfa|otp|one.?time).?(code|key)$",
    re.IGNORECASE,
)
# Fields with these names are often harmless, so they count as secret only if their value looks random.
_AMBIGUOUS_NAME = re.compile(
    r"(code|key|sig|sid|session|ticket|nonce|hmac|magic|invite|reset)$", re.IGNORECASE
)
_RANDOM = re.compile(
    r"(?<![A-Za-z0-9])(?=[A-Za-z]{0,99}\d|[a-z]*(?:[A-Z]+[a-z]+){4})[A-Za-z0-9]{12}|^\d{6,8}$"
)
_FIELD = re.compile(r"([?&#;])([^=&#?;\n]{0,100})=([^&#\n]*)")
_USER_INFO = re.compile(r"(?<=\w://)[^/?#\s]{0,500}@")
_WEB_TOKEN = re.compile(r"(?<![\w-])eyJ[\w-]{8,}\.[\w-]{8,}\.[\w-]*")
_TOKEN_IN_PATH = re.compile(
    r"(/[\w-]{0,20}(?:reset|verify|confirm|activate|token|magic|invite|webhook|hooks|login|signin|auth)[\w-]{0,20}/"
    r"(?:[\w-]{1,12}/){0,2})([\w%=.~-]{16,})",
    re.IGNORECASE,
)
_MAX_NESTING = 3  # addresses within addresses
_secret_names: set[str] = set()
_secret_values: set[int] = set()  # their hashes


def to_url(typed: str, search_url: str) -> str:
    """Returns the address that the text names, or else a search for it.

    `search_url` holds `%s` where the query goes.
    """
    text = typed.strip()
    if _FULL_URL.match(text):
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
    """Returns the name of a built-in page, such as `talk` for `gazebrowser://talk`, or None."""
    match = re.match(rf"{SCHEME}://([\w-]+)", url, re.IGNORECASE)
    return match[1].lower() if match else None


def site_of(url: str) -> str:
    """Returns the host without a leading `www.`, or "" if there is none."""
    try:
        return (urlsplit(url).hostname or "").removeprefix("www.")
    except ValueError:
        return ""


def is_this_computer(host: str) -> bool:
    """Whether the host is this computer, by Chromium's rule for the hosts that it trusts without HTTPS."""
    try:
        return ipaddress.ip_address(host).is_loopback
    except ValueError:
        return f".{host}".removesuffix(".").endswith(".localhost")


def shortened(url: str) -> str:
    """Returns the address without its scheme, `www.` and a last slash."""
    return re.sub(r"^https?://(www\.)?", "", url).removesuffix("/")


def note_secret_field(name: str) -> None:
    """Makes `without_secrets` remove this field's value, since a careless form puts it into the address."""
    if name:
        _secret_names.add(name)


def note_secret_value(secret: str) -> None:
    """Makes `without_secrets` remove this password from an address, under whatever name a form has sent it."""
    if secret:
        _secret_values.add(hash(secret))


def without_secrets(text: str, depth: int = 0) -> str:
    """Removes passwords and tokens from an address, or from text that holds one.

    The names of their fields stay.
    """

    def scrub_field(field: re.Match[str]) -> str:
        separator, quoted_name, quoted_value = field.groups()
        name = unquote_plus(quoted_name)
        value = unquote(quoted_value)
        looks_secret = _AMBIGUOUS_NAME.search(name) and _RANDOM.search(value)
        is_known = name in _secret_names or hash(unquote_plus(quoted_value)) in _secret_values
        if is_known or _SECRET_NAME.search(name) or looks_secret:
            return f"{separator}{quoted_name}="
        if depth < _MAX_NESTING:  # the value may be an address itself
            scrubbed = without_secrets(value, depth + 1)
            if scrubbed != value:
                return f"{separator}{quoted_name}={quote(scrubbed, safe='')}"
        return field[0]

    def scrub_path(found: re.Match[str]) -> str:
        path, last_part = found.groups()
        return path if _RANDOM.search(last_part) else found[0]

    if "/" not in text and "=" not in text:
        return text
    text = _USER_INFO.sub("", text)
    text = _WEB_TOKEN.sub("", text)
    text = _TOKEN_IN_PATH.sub(scrub_path, text)
    return _FIELD.sub(scrub_field, text)
