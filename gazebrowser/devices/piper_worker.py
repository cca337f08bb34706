"""The only place that touches Piper. It runs in a process of its own, which keeps one voice loaded."""

from __future__ import annotations

import base64
import json
import os
import queue
import threading
from collections.abc import Iterator
from functools import partial
from pathlib import Path
from typing import Any

import numpy as np
from numpy.typing import NDArray

from gazebrowser.core.child_process import Worker, read_to_end
from gazebrowser.core.jobs import Request
from gazebrowser.core.worker_pipes import take_pipes

_USUAL_WPM = 160  # taken as a voice's own pace
_PAUSE_S = 0.15  # after a sentence
_MOST_THREADS = 4
_TRIAL_S = 50
_VOCODER_WEIGHT = "dec.conv_pre.weight"  # of its first layer
_MOST_TRIAL_BYTES = 1_000_000
_FIRST_FRAMES = 24  # a frame lasts 12 ms
_MOST_FRAMES = 120
_OVERLAP_FRAMES = 10  # with this many frames the parts join without a seam


def speaks(folder: Path) -> bool:
    """Whether the voice in that folder loads, and makes a sound."""
    job = json.dumps({"folder": str(folder)}).encode()
    trial = Request(Worker("_piper", partial(read_to_end, _MOST_TRIAL_BYTES)), [job], _TRIAL_S)
    return trial.answer.exception() is None


class StreamingVoice:
    """A Piper voice whose vocoder, two thirds of the work, runs part by part, so that the first sound comes early."""

    def __init__(self, folder: Path) -> None:
        from piper import PiperConfig, PiperVoice

        model = next(folder.glob("*.onnx"))
        config = PiperConfig.from_dict(json.loads(Path(f"{model}.json").read_bytes()))
        if config.phoneme_type == "pinyin":
            raise ValueError("Piper would download a further model for it, unasked")
        first, *vocoder = map(_session, _halves(model))
        self.rate_hz: int = config.sample_rate
        self._voice = PiperVoice(first, config)
        self._vocoder = next(iter(vocoder), None)
        # Piper scales each sentence to its peak, which is not known in time. This also warms it up.
        self._gain = 1 / max(float(np.abs(part).max()) for part in self._parts("1, 2, a", _USUAL_WPM))

    def sound(self, text: str, words_a_minute: float) -> Iterator[bytes]:
        """Yields the spoken text part by part, as 16-bit samples."""
        for part in self._parts(text, words_a_minute):
            yield (32767 * np.tanh(self._gain * part)).astype(np.int16).tobytes()

    def _parts(self, text: str, words_a_minute: float) -> Iterator[NDArray[np.float32]]:
        from piper import SynthesisConfig

        voice = self._voice
        pace = SynthesisConfig(length_scale=voice.config.length_scale * _USUAL_WPM / words_a_minute)
        # Piper takes what stands in double brackets as phonemes.
        plain = text.encode(errors="replace").decode().replace("[", " ").replace("]", " ")
        for phonemes in filter(None, voice.phonemize(plain)):
            made = voice.phoneme_ids_to_audio(voice.phonemes_to_ids(phonemes), pace)
            if self._vocoder:
                yield from self._vocoded(self._vocoder, made)
            else:
                yield made
            yield np.zeros(round(_PAUSE_S * self.rate_hz), np.float32)

    @staticmethod
    def _vocoded(vocoder: Any, frames: NDArray[np.float32]) -> Iterator[NDArray[np.float32]]:
        """Runs the vocoder on ever longer, overlapping parts of the frames, and yields the sound of each."""
        frames = frames.reshape(1, len(frames), -1)
        start = 0
        count = _FIRST_FRAMES
        while start < frames.shape[2]:
            lead = min(start, _OVERLAP_FRAMES)
            part = np.ascontiguousarray(frames[:, :, start - lead : start + count + _OVERLAP_FRAMES])
            sound = vocoder.run(None, {vocoder.get_inputs()[0].name: part})[0].ravel()
            hop = len(sound) // part.shape[2]
            yield sound[lead * hop : (lead + count) * hop]
            start += count
            count = min(3 * count // 2, _MOST_FRAMES)


def _halves(path: Path) -> list[bytes]:
    """Splits the model into the part before its vocoder, and the vocoder.

    One that is built otherwise stays whole.
    """
    import onnx

    model = onnx.load(str(path), load_external_data=False)
    inputs = [one.name for one in model.graph.input]
    seam = next((node.input[0] for node in model.graph.node if _VOCODER_WEIGHT in node.input), None)
    if seam is None or "sid" in inputs:  # the vocoder of several speakers takes more than frames
        return [model.SerializeToString()]
    model.graph.value_info.append(
        onnx.helper.make_tensor_value_info(seam, onnx.TensorProto.FLOAT, [1, None, None])
    )
    parts = onnx.utils.Extractor(model)
    ends = ((inputs, [seam]), ([seam], [model.graph.output[0].name]))
    return [parts.extract_model(*one).SerializeToString() for one in ends]


def _session(model: bytes) -> Any:
    import onnxruntime

    onnxruntime.disable_telemetry_events()
    options = onnxruntime.SessionOptions()
    options.intra_op_num_threads = max(1, min((os.cpu_count() or 1) // 2, _MOST_THREADS))
    options.add_session_config_entry("session.intra_op.allow_spinning", "0")
    return onnxruntime.InferenceSession(model, options, ["CPUExecutionProvider"])


def main() -> int:
    """Reads lines of JSON. The first names a `folder`, and is answered with `rate_hz`, the sample rate.

    Each other has `text` and `rate`. It is answered by lines with `samples` in Base64, and then one with `done`. A
    further job cuts the present one short.
    """

    def listen() -> None:
        for line in orders:
            jobs.put(json.loads(line))
        jobs.put(None)

    jobs: queue.SimpleQueue[dict[str, Any] | None] = queue.SimpleQueue()
    orders, answers = take_pipes()
    with answers:

        def answer(**message: object) -> None:
            answers.write(f"{json.dumps(message)}\n".encode())
            answers.flush()

        voice = StreamingVoice(Path(json.loads(orders.readline())["folder"]))
        answer(rate_hz=voice.rate_hz)
        threading.Thread(target=listen, daemon=True).start()
        for job in iter(jobs.get, None):
            for samples in voice.sound(job["text"], job["rate"]):
                if not jobs.empty():
                    break
                answer(samples=base64.b64encode(samples).decode())
            answer(done=True)
    return 0
