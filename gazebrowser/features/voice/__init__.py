"""The voice switch: a hum or a long vowel presses, and speech does not."""

from gazebrowser.core.declarations import DeviceSetUp, Feature, SwitchKind
from gazebrowser.core.options import Words
from gazebrowser.core.wording import translatable

_VOICE = SwitchKind(
    name="voice",
    order=34,
    pattern="voice",
    form="voice",
    presets={"voice": translatable("Held voice")},
    code="features.voice.switch:VoiceSwitch",
    can_be_held=True,
    set_up=DeviceSetUp(
        check="features.first_run.device_check:SwitchCheck",
        calibration="switch",
        picture="voice",
        placing=translatable(
            "Put the microphone near the person's mouth, and away from the speaker and from machines."
        ),
    ),
)

FEATURE = Feature(
    settings={
        "switch": (
            Words(
                "switch.microphone",
                "",
                "",
                meaning="The microphone of the voice switch; empty for the system's usual one",
                forms="Words from its name, or a 16-bit WAV file to replay",
            ),
        )
    },
    switches=(_VOICE,),
)
