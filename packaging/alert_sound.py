"""Synthesises assets/sounds/carer_alert.wav: three slow, falling chimes, unlike the alarm's quick beeps."""

from pathlib import Path

import numpy as np
from practice_sounds import RATE_HZ, bell, mixed
from scipy.io import wavfile

if __name__ == "__main__":
    sound = mixed([(0.0, bell(1.6, 659)), (0.6, bell(1.6, 523)), (1.2, bell(1.8, 392))])
    samples = (0.9 * 32767 * sound / np.abs(sound).max()).astype(np.int16)
    wavfile.write(Path(__file__).resolve().parents[1] / "assets/sounds/carer_alert.wav", RATE_HZ, samples)
