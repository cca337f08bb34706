"""The optional models that can be downloaded, each fixed to one revision and its checksums."""

from __future__ import annotations

from typing import Literal, NamedTuple

ModelKind = Literal["words", "voice", "face"]
WORDS = "words-en"
FACE = "face"


class ModelFile(NamedTuple):
    """One file of a repository."""

    path: str
    size: int
    checksum: str  # ALGORITHM:DIGEST


class ModelOffer(NamedTuple):
    """A model that can be downloaded."""

    name: str
    kind: ModelKind
    languages: tuple[str, ...]
    title: str
    licence: str
    repository: str
    revision: str
    files: tuple[ModelFile, ...]
    site: str = ""  # for a model that is not on the hub

    @property
    def size(self) -> int:
        return sum(file.size for file in self.files)

    @property
    def size_mb(self) -> int:
        return round(self.size / 1e6)


def _voice(
    name: str, voice: str, licence: str, model: tuple[int, str], config: tuple[int, str]
) -> ModelOffer:
    locale, speaker, quality = voice.split("-")
    path = f"{locale[:2]}/{locale}/{speaker}/{quality}/{voice}.onnx"
    return ModelOffer(
        name,
        "voice",
        (locale[:2],),
        f"Piper {speaker.title().replace('Ljspeech', 'LJ Speech')}",
        licence,
        "rhasspy/piper-voices",
        "787e2bde51f316fdd6727dbe37b765f37c766413",
        (ModelFile(path, *model), ModelFile(f"{path}.json", *config)),
    )


# The MD5 sums are those of Piper's own index. Its one Hebrew voice is not freely licensed.
_OFFERS = (
    ModelOffer(
        WORDS,
        "words",
        ("en", "de", "it"),
        "SmolLM2-135M",
        "Apache-2.0",
        "HuggingFaceTB/SmolLM2-135M",
        "93efa2f097d58c2a74874c7e644dbc9b0cee75a2",
        (
            ModelFile(
                "config.json", 704, "sha256:1d556eab73b69c7f11f64c557a2f9c6f440bd4c6b89bb2584a6b498c92603843"
            ),
            ModelFile(
                "tokenizer.json",
                2104556,
                "sha256:9ca9acddb6525a194ec8ac7a87f24fbba7232a9a15ffa1af0c1224fcd888e47c",
            ),
            ModelFile(
                "model.safetensors",
                269060552,
                "sha256:80521b40281d6ce74e35c9282c22539e75aa0ac8578892b2a59955ef78d55da1",
            ),
        ),
    ),
    _voice(
        "voice-en",
        "en_US-ljspeech-medium",
        "Public domain",
        (63531379, "sha256:6f52a751e2349abe7a76735eb09dc1875298c77ea2342ffd2fef79ff81b87f22"),
        (4972, "sha256:141d612cc0a95ed7efc1ca936b845c2364967f2e9217c5dbfcf69fc4d6c65860"),
    ),
    _voice(
        "voice-en-male",
        "en_US-john-medium",
        "Public domain",
        (63531379, "md5:70480857f21f2560f3a232722023b36d"),
        (4965, "md5:f2d04611b498e14d394385d1ec8a2d2d"),
    ),
    _voice(
        "voice-de",
        "de_DE-thorsten-medium",
        "CC0",
        (63221984, "md5:e2fe077168bfe802e951e717dfa85873"),
        (6455, "md5:dac4f7530c978753aeb40f214245659f"),
    ),
    _voice(
        "voice-es",
        "es_ES-davefx-medium",
        "CC0",
        (63221984, "md5:0e0aa6d60c4cf692f86c27ee31801e01"),
        (6175, "md5:8e9cb5395dc87dea98b87406b407c963"),
    ),
    _voice(
        "voice-fr",
        "fr_FR-siwis-medium",
        "CC BY 4.0",
        (63221984, "md5:bb8456dcd54ce8143ee62c19bf2d4b41"),
        (6369, "md5:9b6d1fac88510aa90c0cfc5a74e224fe"),
    ),
    _voice(
        "voice-it",
        "it_IT-serena-medium",
        "CC BY 4.0",
        (63516051, "md5:f8c82f1139dfa382686bd7564a633400"),
        (5254, "md5:a0b3d407bc039d501219857e5aa0e34e"),
    ),
    _voice(
        "voice-el",
        "el_GR-rapunzelina-medium",
        "CC0",
        (62950044, "md5:265f2f9be00aa5ce81abc1f022145e42"),
        (4973, "md5:ba83ba13667e14e2f97fbc9d950f9583"),
    ),
    ModelOffer(
        FACE,
        "face",
        (),
        "Google's face landmarker",
        "Apache-2.0",
        "mediapipe-models/face_landmarker",
        "face_landmarker/float16/1",
        (
            ModelFile(
                "face_landmarker.task",
                3758596,
                "sha256:64184e229b263107bc2b804c6625db1341ff2bb731874b0bcc2fe6544e0bc9ff",
            ),
        ),
        site="https://storage.googleapis.com",
    ),
)
OFFERS = {offer.name: offer for offer in _OFFERS}
