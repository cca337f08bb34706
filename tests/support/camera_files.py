"""Files that stand in for a camera and a microphone, and a mirror of the face's model."""

import subprocess
import wave

import numpy as np
from PIL import Image

from gazebrowser.profile.model_catalogue import FACE, OFFERS
from tests.benchmarks._faces import SIZE, placed

RATE_HZ = 12


def serve_the_model(server, faces):
    """Returns the mirror's address."""
    offer = OFFERS[FACE]
    path = offer.files[0].path
    content = (faces / "model" / path).read_bytes()
    server.routes[f"/{offer.repository}/{offer.revision}/{path}"] = lambda handler: handler.reply(content)
    return server.url("")


def photograph(faces, pattern, number=0):
    return Image.open(sorted(faces.glob(f"stills/{pattern}.jpg"))[number]).convert("RGB")


def film_of(path, spans):
    """Each span is (seconds, picture)."""
    command = f"ffmpeg -v error -f rawvideo -pix_fmt rgb24 -s {SIZE[0]}x{SIZE[1]} -r {RATE_HZ} -i - -c:v mjpeg -q:v 3"
    pixels = b"".join(picture.tobytes() * round(seconds * RATE_HZ) for seconds, picture in spans)
    subprocess.run([*command.split(), path], input=pixels, check=True)
    return path


def film_of_a_mouth(path, faces):
    """The mouth opens once for a press, and then stays open."""
    resting = placed(photograph(faces, "yale*_neutral"), side_px=480)
    opened = placed(photograph(faces, "yale*_mouth_open"), side_px=480)
    return film_of(path, [(2.5, resting), (1.3, opened), (1, resting), (15, opened)])


def silence(seconds):
    return np.zeros(round(16_000 * seconds), np.int16)


def wav(path, *parts):
    with wave.open(str(path), "wb") as file:
        file.setparams((1, 2, 16_000, 0, "NONE", ""))
        file.writeframes(np.concatenate(parts).tobytes())
    return path
