"""What the spoken mode says, and what it makes of the commands that follow.

Each part is a generator. It yields a `Prompt`, and is sent the command that followed, or None if none did.
"""

from __future__ import annotations

import math
import random
from collections.abc import Callable, Generator, Sequence
from typing import Literal, NamedTuple, TypeVar

from gazebrowser.core.hook import Hook
from gazebrowser.core.sides import Side
from gazebrowser.core.wording import tr, translatable
from gazebrowser.features.spoken.rules.inquiry import Form, Inquiry, Needed

# With two answers at 50 each, chance gives an answer to at most 4% of questions.
_FOR_ANSWER = Needed(for_no=50, for_yes=50)
_FOR_CHECK = Needed(for_no=8, for_yes=8)  # chance passes both questions at most once in 64 checks
_FOR_OFFER = Needed(for_no=6, for_yes=20)  # a wrong no only goes on to the next offer
_SILENT_ROUNDS = 3  # in a row, after which nobody is answering
_SILENT_ROUNDS_UNASKED = 2
_WAKING_COMMANDS = 3
_WAKING_GAP_S = 15.0
_QUESTIONS_A_CHECK = 5
_UNCLEAR_A_CHECK = 2  # in a row
_CHECK_LASTS_S = 20 * 60.0
KNOWN = {
    True: (
        translatable("Is ice cold?"),
        translatable("Does a week have seven days?"),
        translatable("Do fish live in water?"),
        translatable("Is sugar sweet?"),
    ),
    False: (
        translatable("Is snow black?"),
        translatable("Does a cat have six legs?"),
        translatable("Is fire cold?"),
        translatable("Can a cow fly?"),
    ),
}
Topic = Literal["question", "check", "offer"]


class Prompt(NamedTuple):
    """Words to say, and what a command after them would mean."""

    words: str
    listen_s: float = 0.0  # from the end of the words
    meanings: tuple[bool | None, bool | None] = (None, None)  # of left and right. One switch is left.


_Result = TypeVar("_Result")
Part = Generator[Prompt, Side | None, _Result]


class Means(NamedTuple):
    """What the person answers with."""

    names: tuple[str, ...]  # of two commands, or of the only one
    listen_s: float


class Offer(NamedTuple):
    """Something that the person may ask for by themselves."""

    question: str
    action: Callable[[], object]


class Verdict(NamedTuple):
    """How one question ended."""

    topic: Topic
    answer: bool | None
    sureness: float
    commands: int
    expected: bool | None = None  # of a question whose answer is known

    @property
    def percent(self) -> int:
        return min(99, int(100 * self.sureness))


class Dialogue:
    """The parts of the spoken mode, and its record of when the person was last known to be answering."""

    def __init__(self, means: Means, accuracy: float, coin: random.Random) -> None:
        self.means = means
        self.decided: Hook[[Verdict]] = Hook()
        self.question = ""  # the program's own, while it waits for the answer
        self.inquiry: Inquiry | None = None
        self._form = Form(accuracy)
        self._coin = coin
        self._checked_at = -math.inf
        self._asked = 0  # since the last check
        self._unclear = 0

    def needs_check(self, now: float) -> bool:
        """Whether the person must pass a check before a carer's question is put."""
        is_stale = now - self._checked_at > _CHECK_LASTS_S
        return is_stale or self._asked >= _QUESTIONS_A_CHECK or self._unclear >= _UNCLEAR_A_CHECK

    def greet(self) -> Part[None]:
        if len(self.means.names) == 2:
            first, second = self.means.names
            how = tr(
                "To call for help or to end this mode, give three commands: {first}, {second}, {first}.",
                first=first,
                second=second,
            )
        else:
            how = tr("To call for help or to end this mode, give your command three times.")
        yield Prompt(f"{tr('The spoken mode is on.')} {how}")

    def check(self, now: Callable[[], float]) -> Part[bool]:
        """Asks one question whose answer is yes and one whose answer is no. Returns whether both were right."""
        had_answers = self._asked > self._unclear
        self._checked_at = -math.inf
        yield Prompt(tr("First, two questions to check that I understand you."))
        for expected in self._coin.sample([True, False], 2):
            question = tr(self._coin.choice(KNOWN[expected]))
            verdict = yield from self._inquire("check", question, _FOR_CHECK, expected)
            if verdict.answer is not expected:
                doubt = tr("Do not rely on the answers since the last check.") if had_answers else ""
                yield Prompt(f"{tr('The check failed. I cannot tell your answers now.')} {doubt}".strip())
                return False
        self._checked_at = now()
        self._asked = 0
        self._unclear = 0
        yield Prompt(tr("Both answers were right. You can be asked a question now."))
        return True

    def ask(self) -> Part[Verdict]:
        """Gathers the answer to the question that a carer has just asked aloud."""
        verdict = yield from self._inquire("question", "", _FOR_ANSWER)
        self._asked += 1
        self._unclear = self._unclear + 1 if verdict.answer is None else 0
        yield Prompt(words_for(verdict))
        return verdict

    def listen(self, offers: Callable[[], Sequence[Offer]]) -> Part[None]:
        """Waits in silence for the person to ask for the offers, and goes through them. It never ends."""
        while True:
            yield from self._wait_to_be_woken()
            if (wanted := (yield from self._go_through(offers()))) is not None:
                wanted.action()

    def _wait_to_be_woken(self) -> Part[None]:
        self.question = ""
        self.inquiry = None
        run: list[Side] = []
        while len(run) < _WAKING_COMMANDS:
            side = yield Prompt("", _WAKING_GAP_S)
            if side is None:
                run = []
            elif len(self.means.names) == 2 and run[-1:] == [side]:
                run = [side]
            else:
                run.append(side)

    def _go_through(self, offers: Sequence[Offer]) -> Part[Offer | None]:
        for offer in offers:
            verdict = yield from self._inquire("offer", offer.question, _FOR_OFFER)
            if verdict.answer:
                return offer
            if verdict.answer is None:
                yield Prompt(f"{words_for(verdict)} {tr('I am still listening.')}")
                return None
        yield Prompt(tr("I am still listening."))
        return None

    def _inquire(
        self, topic: Topic, question: str, needed: Needed, expected: bool | None = None
    ) -> Part[Verdict]:
        inquiry = Inquiry(self._form, needed)
        self.inquiry = inquiry
        self.question = question
        patience = _SILENT_ROUNDS_UNASKED if topic == "offer" else _SILENT_ROUNDS
        silent = 0
        if question:
            yield Prompt(question)
        while not inquiry.is_over and silent < patience:
            if (vote := (yield from self._round())) is None:
                silent += 1
                if question and silent < patience:
                    yield Prompt(question)
            else:
                silent = 0
                inquiry.votes[vote] += 1
        verdict = Verdict(topic, inquiry.answer, inquiry.sureness, inquiry.count, expected)
        if verdict.answer is not None:
            self._form.learn(inquiry.votes[verdict.answer], inquiry.votes[not verdict.answer])
        self.inquiry = None
        self.question = ""
        self.decided(verdict)
        return verdict

    def _round(self) -> Part[bool | None]:
        """Speaks the two answers once, in the way that the coin decides, and returns the vote."""
        names = self.means.names
        listen_s = self.means.listen_s
        yes_first = self._coin.random() < 0.5
        if len(names) == 2:
            for_yes, for_no = names if yes_first else reversed(names)
            words = tr("Yes: {first}. No: {second}.", first=for_yes, second=for_no)
            prompt = Prompt(words, listen_s, (yes_first, not yes_first))
            side = yield prompt
            return None if side is None else prompt.meanings[side]
        for answer in (yes_first, not yes_first):
            if (yield Prompt(tr("Yes") if answer else tr("No"), listen_s, (answer, None))) is not None:
                return answer
        return None


def words_for(verdict: Verdict) -> str:
    if verdict.answer is None:
        return tr("I cannot tell.") if verdict.commands else tr("I heard no answer.")
    answer = tr("The answer is yes.") if verdict.answer else tr("The answer is no.")
    return f"{answer} {tr('I am {percent}% sure.', percent=verdict.percent)}"
