"""Simulated people in the spoken mode's own dialogue, for `bench tree`."""

import random
from itertools import count

import numpy as np

from gazebrowser.core.sides import Side
from gazebrowser.features.spoken.rules.dialogue import KNOWN, Dialogue, Means, Offer

TWO_COMMANDS = Means(("left", "right"), 15.0)
ONE_SWITCH = Means(("switch",), 2.4)
PROMPT_S = 2.5  # that a prompt is taken to last, for the rate of false calls


def meaning(answer, accuracy, chance):
    """Returns a person who votes for `answer()`, and is right with that probability at each prompt."""

    def respond(prompt):
        meant = answer() == (chance.random() < accuracy)
        return next((side for side in Side if prompt.meanings[side] is meant), None)

    return respond


def at_chance(kind, chance):
    """Returns a decoder that knows nothing of the prompts."""
    turns = count()
    return {
        "even": lambda _: Side(chance.random() < 0.5),
        "leaning": lambda _: Side(chance.random() < 0.85),
        "stuck": lambda _: Side.LEFT,
        "in_runs": lambda _: Side(next(turns) // 12 % 2),
    }[kind]


def play(part, respond):
    """Returns the part's result, and the number of commands that it took."""
    commands = 0
    side = None
    try:
        while True:
            prompt = part.send(side)
            side = respond(prompt) if prompt.listen_s else None
            commands += side is not None
    except StopIteration as end:
        return end.value, commands


def questions(accuracy, means, tries, chance):
    """The program starts from an accuracy of 80%, whatever the person's is, and sittings have five questions."""
    answers = []
    checks = []
    for _ in range(max(1, tries // 5)):
        dialogue = Dialogue(means, 0.8, chance)
        knows = meaning(lambda known=dialogue: known.question in KNOWN[True], accuracy, chance)
        checks.append(play(dialogue.check(lambda: 0.0), knows))
        for _ in range(5):
            truth = chance.random() < 0.5
            verdict, commands = play(dialogue.ask(), meaning(lambda truth=truth: truth, accuracy, chance))
            answers.append((verdict.answer is truth, verdict.answer is (not truth), commands))
    return {
        **dict(zip(("right", "wrong", "commands"), np.mean(answers, 0), strict=True)),
        **dict(zip(("checks_passed", "check_commands"), np.mean(checks, 0), strict=True)),
    }


def chance_answers(kind, tries, chance):
    """Every question is put, as if the person had passed each check and then fallen asleep."""
    respond = at_chance(kind, chance)
    dialogues = [Dialogue(TWO_COMMANDS, chance.choice((0.7, 0.8, 0.9, 1.0)), chance) for _ in range(tries)]
    return {
        "answered": np.mean([play(one.ask(), respond)[0].answer is not None for one in dialogues]),
        "checks_passed": np.mean([play(one.check(lambda: 0.0), respond)[0] for one in dialogues]),
    }


def call_commands(accuracy, chance, most=300):
    """Returns the commands until help is called, by a person who says no to every other offer."""
    dialogue = Dialogue(TWO_COMMANDS, accuracy, chance)
    done = []
    offers = [Offer(name, lambda name=name: done.append(name)) for name in ("help", "1", "2", "3", "end")]
    part = dialogue.listen(lambda: offers)
    vote = meaning(lambda: dialogue.question == "help", accuracy, chance)
    side = None
    commands = 0
    while not done and commands < most:
        prompt = part.send(side)
        if not prompt.listen_s:
            side = None
            continue
        commands += 1
        side = vote(prompt) if prompt.words else Side((commands % 2) ^ (chance.random() >= accuracy))
    return done[:1] == ["help"], commands - 1


def stray_calls(every_s, hours, chance):
    """Returns the false calls an hour, if the three urgent phrases are set to call too."""
    calls = []
    offers = [Offer("call", lambda: calls.append(1))] * 4
    part = Dialogue(TWO_COMMANDS, 0.9, chance).listen(lambda: offers)
    now = 0.0
    side = None
    while now < 3600 * hours:
        prompt = part.send(side)
        wait_s = chance.expovariate(1 / every_s)
        side = Side(chance.random() < 0.5) if wait_s < prompt.listen_s else None
        now += PROMPT_S * bool(prompt.words) + min(wait_s, prompt.listen_s)
    return len(calls) / hours


def spoken_figures(tries, generator):
    chance = random.Random(int(generator.integers(10**9)))
    by_chance = {
        kind: chance_answers(kind, tries, chance) for kind in ("even", "leaning", "stuck", "in_runs")
    }
    figures = {"answers_at_chance": max(one["answered"] for one in by_chance.values()), "chance": by_chance}
    for percent in (100, 90, 80, 70):
        calls = np.mean([call_commands(percent / 100, chance) for _ in range(max(1, tries // 4))], 0)
        figures[f"at_{percent}"] = {
            **questions(percent / 100, TWO_COMMANDS, tries // 2, chance),
            "help_right": calls[0],
            "help_commands": calls[1],
        }
    figures["one_switch_at_90"] = questions(0.9, ONE_SWITCH, tries // 2, chance)
    figures["stray_calls_an_hour"] = {
        f"{60 // every_s}_a_minute": stray_calls(every_s, tries / 10, chance) for every_s in (60, 6)
    }
    return figures
