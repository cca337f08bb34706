"""The neural language model. It runs in a process of its own, which `word_model.py` starts."""

from __future__ import annotations

import pickle
import re
from collections.abc import Sequence
from contextlib import suppress
from pathlib import Path
from typing import Any

import numpy as np
from numpy.typing import NDArray

from gazebrowser.core.worker_pipes import lower_priority, take_pipes
from gazebrowser.text.word_graph import EMBEDDINGS, GRAPH, MOST_TOKENS, from_bfloat16

# Read before every text, they make the model expect a person's everyday sentences rather than a web page.
PROMPTS = {
    "en": (
        "Everyday sentences:\nCould you open the window a little\nMy sister is coming to visit on Sunday\n"
        "The train was late again this morning\nI would like a cup of tea\nThat film was much too long\n"
        "We need to talk about the money\nPrices keep going up every year\nDo not forget to call the nurse\n"
        "A good friend is hard to find\nWhat did you think of the game\n"
    ),
    "de": (
        "Kannst du bitte das Fenster aufmachen?\nMeine Schwester kommt am Sonntag zu Besuch.\n"
        "Der Zug hatte wieder Verspätung.\nIch hätte gern eine Tasse Tee.\n"
    ),
    "it": (
        "Puoi aprire un po' la finestra?\nMia sorella viene a trovarci domenica.\n"
        "Il treno era di nuovo in ritardo.\nVorrei una tazza di tè.\n"
    ),
}
# Of a long text only the end is read. Its start moves seldom, because then all must be read anew.
_LEAST_CONTEXT = 80  # characters
_CONTEXT_STEP = 320
_BATCH = 16  # tokens. More at once take more memory.
_NICENESS = 5  # a flash comes first


def context_of(text: str) -> str:
    """Returns the end of the text that the model reads, with single spaces and a capital at its start."""
    start = max(0, len(text) - _LEAST_CONTEXT) // _CONTEXT_STEP * _CONTEXT_STEP
    kept = re.sub(r"^\S*\s*", "", text[start:]) if start else text.lstrip()
    kept = re.sub(r"[^\S\n]+", " ", kept.encode(errors="replace").decode())
    return kept[:1].upper() + kept[1:]


class TokenNetwork:
    """Gives the chances of the next token, and reads only the tokens that it has not read before."""

    def __init__(self, folder: Path) -> None:
        import onnxruntime

        onnxruntime.disable_telemetry_events()
        options = onnxruntime.SessionOptions()
        options.intra_op_num_threads = 1
        options.log_severity_level = 3  # errors only
        options.enable_cpu_mem_arena = False
        options.enable_mem_pattern = False
        self._session = onnxruntime.InferenceSession(str(folder / GRAPH), options, ["CPUExecutionProvider"])
        self._embeddings = np.load(folder / EMBEDDINGS, mmap_mode="r")
        self._read: list[int] = []
        self._cache: dict[str, NDArray[np.float32]] = {
            one.name: np.zeros((1, one.shape[1], 0, one.shape[3]), np.float32)
            for one in self._session.get_inputs()[3:]
        }

    def chances(self, tokens: Sequence[int]) -> NDArray[np.float32]:
        """Returns the probability of each token of the vocabulary after `tokens`."""
        pairs = enumerate(zip(self._read, tokens, strict=False))
        shared = next((at for at, (old, new) in pairs if old != new), len(self._read))
        known = min(shared, len(tokens) - 1)  # the last token is always run, for its logits
        for start in range(known, len(tokens), _BATCH):
            new = list(tokens[start : start + _BATCH])
            logits, *cache = self._session.run(
                None,
                {
                    "embeddings": from_bfloat16(self._embeddings[new])[None],
                    "last": np.array([start + len(new) - 1], np.int32),
                    "length": np.array(start + len(new), np.int32),
                    **{name: np.ascontiguousarray(kept[:, :, :start]) for name, kept in self._cache.items()},
                },
            )
            self._cache = dict(zip(self._cache, cache, strict=True))
        self._read = list(tokens)
        weights: NDArray[np.float32] = np.exp(logits.ravel() - logits.max())
        weights /= weights.sum()
        return weights


class WordNetwork:
    """Gives each word of a lexicon its chance of coming next.

    That is the chance of its first token, times its share by frequency of the words that start with that token.
    """

    def __init__(self, folder: Path, language: str, words: Sequence[str], frequencies: NDArray[Any]) -> None:
        from tokenizers import Tokenizer

        self._tokenizer = Tokenizer.from_file(str(folder / "tokenizer.json"))
        self._prompt = self._tokens(PROMPTS[language])
        self._forms = {}
        for space in ("", " "):
            for capital in (False, True):
                spelled = (space + (word.capitalize() if capital else word) for word in words)
                first = np.array([self._tokens(word)[0] for word in spelled])
                shares = frequencies / np.bincount(first, frequencies)[first]
                self._forms[space, capital] = first, shares.astype(np.float32)
        self._network = TokenNetwork(folder)
        self._network.chances(self._prompt)

    def chances(self, before: str) -> NDArray[np.float32]:
        """Returns each word's chance in lower case and with a capital, in the shape [2, words]."""
        text = context_of(before)
        space = " " if text.endswith(" ") and not text.endswith("\n ") else ""
        tokens = self._tokens(text.rstrip(" "))[len(self._prompt) - MOST_TOKENS :]
        chances = self._network.chances(self._prompt + tokens)
        forms = (self._forms[space, capital] for capital in (False, True))
        return np.stack([chances[first] * shares for first, shares in forms])

    def _tokens(self, text: str) -> list[int]:
        return list(self._tokenizer.encode(text, add_special_tokens=False).ids)


def main() -> int:
    """Reads the arguments of a WordNetwork, and then answers one text after another. All travels pickled."""
    lower_priority(_NICENESS)
    orders, answers = take_pipes()
    with suppress(EOFError, BrokenPipeError), answers:
        network = WordNetwork(*pickle.load(orders))
        while True:
            pickle.dump(network.chances(pickle.load(orders)), answers)
            answers.flush()
    return 0
