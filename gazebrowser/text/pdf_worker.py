"""The process that reads a PDF. It gives up its rights before it looks at the file."""

from __future__ import annotations

import base64
import json

from gazebrowser.core.confinement import confine
from gazebrowser.core.worker_pipes import lower_priority, take_pipes
from gazebrowser.text import pdf
from gazebrowser.text.pdf_fonts import SpareFonts

_NICENESS = 10
_CANNOT_BE_CONFINED = 3  # an exit status, which shows in the log


def main() -> int:
    """Reads a line of JSON with the `password`, and then the file. Answers in JSON.

    With `pages` and `width_px` the answer is a list of pictures, and otherwise the document's description.
    """
    lower_priority(_NICENESS)
    orders, answers = take_pipes()
    order = json.loads(orders.readline())
    content = orders.read()
    pdf.load_lazy_parts()
    fonts = SpareFonts() if "pages" in order else None
    try:
        confine()
    except OSError:
        return _CANNOT_BE_CONFINED
    answer: object
    if fonts is not None:
        pictures = pdf.draw_pages(content, order["password"], order["pages"], order["width_px"], fonts)
        answer = [base64.b64encode(png).decode() for png in pictures]
    else:
        answer = pdf.describe_pdf(content, order["password"])
    with answers:
        answers.write(json.dumps(answer).encode())
    return 0
