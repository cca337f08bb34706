"""The parts that the browser can do without, where their libraries cannot be installed.

`run.py` reads this before anything is installed, so it needs only Python's own library.
"""

from __future__ import annotations

from functools import cache
from importlib.util import find_spec
from typing import NamedTuple

from gazebrowser.core.errors import InputError
from gazebrowser.core.wording import tr, translatable


@cache
def _is_there(module: str) -> bool:
    return find_spec(module) is not None


class Part(NamedTuple):
    """Something that the browser offers only if some libraries are there."""

    label: str
    modules: tuple[str, ...]
    packages: tuple[str, ...]  # as they are pinned, with those that only they need

    @property
    def is_installed(self) -> bool:
        return all(map(_is_there, self.modules))

    @property
    def notice(self) -> str:
        return tr(
            "{part}: this is left out, since its library could not be installed on this computer.",
            part=tr(self.label),
        )

    def require(self) -> None:
        """Raises InputError if it is left out."""
        if not self.is_installed:
            raise InputError(self.notice)


_RUNTIME = ("onnxruntime", "onnx", "ml-dtypes", "protobuf")
WORD_MODEL = Part(
    translatable("Better suggestions"),
    ("onnxruntime", "onnx", "tokenizers"),
    (*_RUNTIME, "tokenizers", "hf-xet", "pyyaml"),
)
VOICES = Part(translatable("Natural voices"), ("onnxruntime", "onnx", "piper"), (*_RUNTIME, "piper-tts"))
FACE_MODEL = Part(
    translatable("Head pointer and switches of the face"), ("ai_edge_litert",), ("ai-edge-litert",)
)
BLOCKING = Part(translatable("Block adverts"), ("adblock",), ("adblock",))
HEADSETS = Part(translatable("Headsets that connect through BrainFlow"), ("brainflow",), ("brainflow",))
SIGN_INS = Part(translatable("Saved sign-ins"), ("cryptography",), ("cryptography", "cffi"))
LSL = Part(translatable("Devices and recordings over LSL"), ("pylsl",), ("pylsl",))
PARTS = (WORD_MODEL, VOICES, FACE_MODEL, BLOCKING, HEADSETS, SIGN_INS, LSL)
