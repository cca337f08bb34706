"""How old Chromium's security fixes are. Qt names only their Chrome version, so the day follows from Chrome's schedule."""

from datetime import date, timedelta

from PyQt6.QtWebEngineCore import qWebEngineChromiumSecurityPatchVersion

# A version came every four weeks up to this one, and every two weeks from it on.
_KNOWN_VERSION = 153
_KNOWN_DAY = date(2026, 9, 8)
_MONTH = timedelta(days=30.44)
_MOST_MONTHS = 6


def fixed_on() -> date:
    """Returns about when Chromium's latest security fixes came out."""
    later = int((qWebEngineChromiumSecurityPatchVersion() or "0").partition(".")[0]) - _KNOWN_VERSION
    return _KNOWN_DAY + timedelta(weeks=later * (2 if later > 0 else 4))


def months_overdue(today: date) -> int:
    """Returns the age of the security fixes in months if that is over six, and otherwise 0."""
    months = (today - fixed_on()) / _MONTH
    return int(months) if months > _MOST_MONTHS else 0
