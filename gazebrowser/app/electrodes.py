"""Tells the carer and the log which electrodes the decoders are doing without."""

from __future__ import annotations

import logging
from collections.abc import Mapping, Sequence

from gazebrowser.core.notices import Notices
from gazebrowser.core.wording import tr, translatable
from gazebrowser.decoding.electrodes import Verdict
from gazebrowser.devices.health import VERDICT_WORDS

_log = logging.getLogger(__name__)

NOTICE = "electrodes"
MOST_ARE_BAD = translatable("Most electrodes are not working. Check the headset.")
_MOST_NAMED = 5


def log_changes(before: Mapping[str, Verdict], after: Mapping[str, Verdict]) -> None:
    for name, verdict in after.items():
        if before.get(name) is not verdict:
            _log.info("Electrode %s is left out: %s.", name, verdict.value)
    for name in before:
        if name not in after:
            _log.info("Electrode %s is taken back.", name)


def cannot_do_without(names: Sequence[str]) -> str:
    """Returns the sentence that tells why imagery has stopped."""
    return tr(
        "Imagined movement cannot work without the electrodes {names}. Check the headset.",
        names=_listed(names),
    )


def show_notice(notices: Notices, bad: Mapping[str, Verdict], fault: str) -> None:
    """Names the bad electrodes until there are none. `fault` says why the others will not do, if so."""
    if not bad:
        notices.clear(NOTICE)
        return
    names = list(bad)
    if fault:
        text = fault
    elif len(bad) == 1:
        named = f"{names[0]} ({tr(VERDICT_WORDS[bad[names[0]]])})"
        text = tr("Check electrode {name}. It is left out for now.", name=named)
    else:  # the bar has no room for each fault, which the Signals screen gives
        text = tr("Check electrodes {names}. They are left out for now.", names=_listed(names))
    notices.show_lasting(NOTICE, text)


def _listed(names: Sequence[str]) -> str:
    return ", ".join(names[:_MOST_NAMED]) + (" …" if names[_MOST_NAMED:] else "")
