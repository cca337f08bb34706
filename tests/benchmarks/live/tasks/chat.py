"""Converse. What is sent is checked in the other person's client."""

_FIELD = ".chat-textarea"


def _start(person, sites):
    person.start_at(sites.chat.url(), f"document.querySelector('{_FIELD}')")
    sites.chat.bea_writes()
    person.look_at(".chat-msg__text :: Shall I come by?")


def two_messages(person, sites):
    _start(person, sites)
    for text in ("Yes do", "At ten"):
        person.write(_FIELD, text)
        person.send(f".chat-msg__text :: {text}")
    person.check_text(sites.chat.received, ["Yes do", "At ten"])


def two_lines_in_one_message(person, sites):
    _start(person, sites)
    person.write(_FIELD, "Bring\nmilk")
    person.submit()
    person.check_text(sites.chat.received, ["Bring\nmilk"])
