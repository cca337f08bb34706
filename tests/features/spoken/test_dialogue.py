"""The spoken mode's rules, with no window and no voice."""

import random

import pytest

from gazebrowser.core.sides import Side
from gazebrowser.features.spoken.rules import dialogue as rules
from gazebrowser.features.spoken.rules.dialogue import KNOWN, Dialogue
from gazebrowser.features.spoken.rules.inquiry import Needed
from tests.benchmarks._spoken import (
    ONE_SWITCH,
    TWO_COMMANDS,
    at_chance,
    call_commands,
    meaning,
    play,
    questions,
)


def answered_by_chance(kind, tries=150):
    chance = random.Random(0)
    respond = at_chance(kind, chance)
    verdicts = [play(Dialogue(TWO_COMMANDS, 0.9, chance).ask(), respond)[0] for _ in range(tries)]
    return sum(verdict.answer is not None for verdict in verdicts) / tries


@pytest.mark.parametrize("kind", ["even", "leaning", "stuck", "in_runs"])
def test_chance_is_seldom_an_answer_however_it_leans(kind):
    assert answered_by_chance(kind) <= 0.05


def test_that_figure_is_lost_if_less_evidence_will_do(monkeypatch):
    monkeypatch.setattr(rules, "_FOR_ANSWER", Needed(3, 3))
    assert answered_by_chance("even", 40) > 0.2


@pytest.mark.parametrize("means", [TWO_COMMANDS, ONE_SWITCH])
def test_a_person_who_errs_is_understood(means):
    figures = questions(0.8, means, 40, random.Random(0))
    assert figures["right"] > 0.9 and figures["wrong"] == 0 and figures["checks_passed"] > 0.8
    assert call_commands(0.7, random.Random(0))[0]


def test_silence_is_no_answer():
    verdict, _ = play(Dialogue(TWO_COMMANDS, 0.9, random.Random(0)).ask(), lambda _: None)
    assert (verdict.answer, rules.words_for(verdict)) == (None, "I heard no answer.")


@pytest.mark.parametrize("kind", ["always yes", "the opposite", "stuck"])
def test_the_check_is_not_passed_without_understanding(kind):
    chance = random.Random(0)
    dialogue = Dialogue(TWO_COMMANDS, 0.9, chance)
    respond = {
        "always yes": meaning(lambda: True, 1, chance),
        "the opposite": meaning(lambda: dialogue.question in KNOWN[False], 1, chance),
        "stuck": lambda _: Side.RIGHT,
    }[kind]
    assert not play(dialogue.check(lambda: 0), respond)[0] and dialogue.needs_check(0)


def test_a_check_is_due_again_after_a_while_five_questions_or_two_unclear_ones():
    chance = random.Random(0)
    dialogue = Dialogue(TWO_COMMANDS, 0.9, chance)
    knows = meaning(lambda: dialogue.question in KNOWN[True], 1, chance)
    for respond, count in ((knows, 5), (lambda _: None, 2)):
        assert play(dialogue.check(lambda: 0), knows)[0] and dialogue.needs_check(1300)
        for _ in range(count):
            assert not dialogue.needs_check(0)
            play(dialogue.ask(), respond)
        assert dialogue.needs_check(0)
