"""The process that reads a document. It gives up its rights before it parses the file."""

from __future__ import annotations

import json
from dataclasses import asdict

from gazebrowser.core.confinement import confine
from gazebrowser.core.worker_pipes import lower_priority, take_pipes
from gazebrowser.features.documents.stored import kinds
from gazebrowser.features.documents.stored.answers import Order

_NICENESS = 10
_CANNOT_BE_CONFINED = 3  # an exit status, which shows in the log


def main() -> int:
    """Reads an Order as a line of JSON, and then the file. Writes an Answer in JSON."""
    lower_priority(_NICENESS)
    orders, answers = take_pipes()
    order = Order(**json.loads(orders.readline()))
    content = orders.read()
    kinds.load_lazy_parts(content)
    try:
        confine()
    except OSError:
        return _CANNOT_BE_CONFINED
    with answers:
        answer = asdict(kinds.answer_to(order, content))
        answers.write(json.dumps(answer, ensure_ascii=False).encode(errors="replace"))
    return 0
