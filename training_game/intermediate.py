"""The three intermediate levels, which teach scrolling and clicking, zooming and typing, and copying and pasting."""

from __future__ import annotations

from collections.abc import Mapping

from training_game import scoring, translatable
from training_game.browsing import FIRST_PAGE, BrowsingAttempt, Deed, same_words
from training_game.pages import form, link, picture, trail, words


class FindTheWizard(BrowsingAttempt):
    """Intermediate 1: scroll, open links and go back."""

    level = "int_1"
    counted = ("clicks",)
    _has_key = False

    def reminder(self) -> str:
        if self._has_key:
            return self.tr(translatable("Go back, scroll further down and open the cave."))
        return self.tr(translatable("Scroll down and open the tower."))

    def pages(self) -> dict[str, str]:
        tr = self.tr
        way = (
            trail(
                "lantern",
                tr(
                    translatable(
                        "The wizard keeps the flame for the lighthouse. Scroll down to look for him."
                    )
                ),
            )
            + link("tower", tr(translatable("The tower")), "tower")
            + trail("trees", tr(translatable("The path goes on through the wood.")))
            + trail("mole", tr(translatable("The moles have not seen him. Keep going.")))
            + link("cave", tr(translatable("The cave")), "cave")
        )
        tower = picture("tower") + words(
            tr(translatable("He is not at home, but here is the key to the cave. Go back.")), "lead"
        )
        locked = picture("cave") + words(
            tr(translatable("The cave is locked. Go back and try the tower.")), "lead"
        )
        return {FIRST_PAGE: way, "tower": tower, "cave": picture("wizard") if self._has_key else locked}

    def did(self, deed: Deed) -> None:
        super().did(deed)
        if deed is Deed.CLICKED:
            self.counts["clicks"] += 1

    def opened(self, page: str, fields: Mapping[str, str], in_first_tab: bool) -> None:
        if page in ("tower", "cave"):
            self.note(f"{page}_instance")
        if page == "tower":
            self._has_key = True
        if page == "cave" and self._has_key:
            self.passed = True

    def score(self) -> int:
        return scoring.int_1_score(round(self.time_ms), self.counts["clicks"])


# By difficulty: a question, and three answers of which the first is right.
QUESTIONS = {
    "easy": (
        (
            translatable("What does a lighthouse warn ships of?"),
            (translatable("rocks"), translatable("wool"), translatable("bees")),
        ),
        (
            translatable("What is water when it freezes?"),
            (translatable("ice"), translatable("sand"), translatable("wool")),
        ),
        (
            translatable("What chiefly pulls the tides?"),
            (translatable("moon"), translatable("wind"), translatable("rain")),
        ),
        (
            translatable("Where does a compass point?"),
            (translatable("north"), translatable("east"), translatable("west")),
        ),
    ),
    "med": (
        (
            translatable("Which planet is called the red one?"),
            (translatable("Mars"), translatable("Venus"), translatable("Saturn")),
        ),
        (
            translatable("Which river flows through Cairo?"),
            (translatable("Nile"), translatable("Rhine"), translatable("Volga")),
        ),
        (
            translatable("Which city is the capital of Norway?"),
            (translatable("Oslo"), translatable("Riga"), translatable("Lima")),
        ),
        (
            translatable("Who composed The Four Seasons?"),
            (translatable("Vivaldi"), translatable("Verdi"), translatable("Mozart")),
        ),
    ),
    "hard": (
        (
            translatable("Which metal has the symbol Sn?"),
            (translatable("tin"), translatable("zinc"), translatable("silver")),
        ),
        (
            translatable("Which planet turns most slowly?"),
            (translatable("Venus"), translatable("Mars"), translatable("Saturn")),
        ),
    ),
}
_DIFFICULTIES = ("easy", "easy", "med", "med", "hard")


class OwlsQuiz(BrowsingAttempt):
    """Intermediate 2: zoom, and type answers."""

    level = "int_2"
    counted = ("correct", "fails")
    _MOST_FAILS = 3
    _zoomed = False
    _was_wrong = False
    _fresh_answer = False

    def start(self) -> None:
        super().start()
        shuffled = {how: self.random.sample(some, len(some)) for how, some in QUESTIONS.items()}
        self._questions = [shuffled[how].pop() for how in _DIFFICULTIES]

    @property
    def question(self) -> tuple[str, tuple[str, ...]]:
        return self._questions[min(self.counts["correct"], len(self._questions) - 1)]

    def reminder(self) -> str:
        if not self._zoomed:
            return self.tr(translatable("Choose Page tools, then Zoom, and make the page larger."))
        return self.tr(
            translatable("Choose the field, and submit one of these: {answers}"), answers=self._choices()
        )

    def pages(self) -> dict[str, str]:
        tr = self.tr
        question = self.question[0]
        body = picture("owl")
        if self._zoomed:
            if self._was_wrong:
                body += words(tr(translatable("Not quite. Try again.")), "wrong")
            body += words(f"{self.counts['correct'] + 1}/{len(self._questions)} · {tr(question)}", "question")
            body += words(self._choices(), "question")
            body += form("answer", {"text": tr(translatable("Your answer"))}, "")
        else:
            body += words(
                tr(translatable("The owl writes very small. Zoom in to read her questions.")), "lead"
            )
            body += words(tr(question), "small")
        return {FIRST_PAGE: body, "answer": body}

    def did(self, deed: Deed) -> None:
        super().did(deed)
        if deed is Deed.ZOOMED_IN and not self._zoomed:
            self._zoomed = True
            self._ask()

    def opened(self, page: str, fields: Mapping[str, str], in_first_tab: bool) -> None:
        # Going back in the tab's history must not give an old answer again.
        if page != "answer" or not self._zoomed or not self._fresh_answer:
            return
        self._fresh_answer = False
        right = same_words(fields.get("text", ""), self.tr(self.question[1][0]))
        self.counts["correct" if right else "fails"] += 1
        self._was_wrong = not right
        self.note("answer_correct" if right else "answer_wrong")
        if self.counts["correct"] == len(self._questions) or self.counts["fails"] == self._MOST_FAILS:
            self.passed = right
        else:
            self._ask()

    def wrote(self, text: str) -> None:
        self._fresh_answer = True

    def score(self) -> int:
        return scoring.int_2_score(round(self.time_ms), self.counts["fails"])

    def accuracy(self) -> float:
        return scoring.int_2_accuracy(self.counts["correct"], self.counts["correct"] + self.counts["fails"])

    def errors(self) -> int:
        return self.counts["fails"]

    def _choices(self) -> str:
        return " · ".join(sorted(map(self.tr, self.question[1]), key=str.casefold))

    def _ask(self) -> None:
        self.note(f"question_asked_{_DIFFICULTIES[self.counts['correct']]}")
        self.next_page = FIRST_PAGE


class Coordinates(BrowsingAttempt):
    """Intermediate 3: copy and paste.

    A flawless run has six clicks: the globe, two copies, two fields and the button.
    """

    level = "int_3"
    counted = ("clicks",)
    _map_is_on = False
    _was_wrong = False

    def start(self) -> None:
        super().start()
        self.wanted = {
            "north": f"{self.random.uniform(35, 60):.5f}",
            "east": f"{self.random.uniform(10, 30):.5f}",
        }

    def reminder(self) -> str:
        if not self._map_is_on:
            return self.tr(translatable("Open the globe."))
        if self.counts["copies"] > self.counts["pastes"]:
            return self.tr(translatable("Choose its field, then Edit, Paste and OK."))
        if self.counts["pastes"] >= 2 and not self._was_wrong:
            return self.tr(translatable("Choose Send."))
        return self.tr(translatable("Choose Page tools, then Select text, and copy a number."))

    def pages(self) -> dict[str, str]:
        tr = self.tr
        labels = {"north": tr(translatable("Latitude")), "east": tr(translatable("Longitude"))}
        figures = "".join(
            f"<div>{words(labels[name])}{words(value, 'figure')}</div>" for name, value in self.wanted.items()
        )
        wrong = words(
            tr(translatable("Both numbers must be copied and pasted, each into its own field.")), "wrong"
        )
        chart = (wrong if self._was_wrong else picture("chart")) + f'<div class="columns">{figures}</div>'
        chart += form("send", labels, tr(translatable("Send")), "decimal")
        first = words(tr(translatable("A ship is lost in the fog. Find her place on the globe.")), "lead")
        return {
            FIRST_PAGE: first + link("map", tr(translatable("The globe")), "globe"),
            "map": chart,
            "send": chart,
        }

    def did(self, deed: Deed) -> None:
        super().did(deed)
        if deed in (Deed.CLICKED, Deed.COPIED):
            self.counts["clicks"] += 1
        if deed is Deed.COPIED:
            self.counts["copies"] += 1
        if deed is Deed.PASTED:
            self.counts["pastes"] += 1

    def opened(self, page: str, fields: Mapping[str, str], in_first_tab: bool) -> None:
        if page == "map" and not self._map_is_on:
            self._map_is_on = True
            self.note("map_on")
        elif page == "send":
            self.note("coords_submit")
            given = {name: fields.get(name, "").strip() for name in self.wanted}
            right = given == self.wanted and min(self.counts["copies"], self.counts["pastes"]) >= 2
            self.note("coords_correct" if right else "coords_wrong")
            self.passed = True if right else None  # a wrong answer does not end the level
            self._was_wrong = not right
            self.next_page = "map"
