"""The camera: a head pointer, and switches that are pressed by the face."""

from gazebrowser.core.declarations import (
    GAZE,
    Ability,
    Calibration,
    DeviceSetUp,
    DwellWords,
    Feature,
    Source,
    StoredFile,
    SwitchKind,
    Travel,
)
from gazebrowser.core.options import Words
from gazebrowser.core.wording import translatable

_CHECK = "features.camera.placing:CameraCheck"
_PLACING = translatable(
    "Put the camera at an arm's length, about as high as the eyes. Light the face from the front, with no window behind it."
)
_HEAD = Source(
    setting=GAZE,
    name="head",
    pattern="head(:.+)?",
    form="head[:CAMERA]",
    code="features.camera.head:HeadGaze",
    presets={"head": translatable("Head, by the camera")},
    icon="head-outline",
    check="features.camera.names:check_film",
    set_up=DeviceSetUp(check=_CHECK, calibration="head", picture="camera", placing=_PLACING),
    dwell_words=DwellWords(
        choosing=translatable("Rest the ring on a button until it has filled up."),
        calling=translatable(
            "Keep the ring on “Talk”. It turns into “Call for help”. Keep it there until that has filled up."
        ),
        opening_a_link=translatable(
            "To open a link, rest the ring on it. Then move the ring to its button at the side."
        ),
        scrolling=translatable("To scroll, rest the ring on the lower edge."),
        in_the_game=translatable("Where the game tells you to look at something, rest the ring on it."),
    ),
)
_FACE = SwitchKind(
    name="face",
    order=32,
    pattern="face:(brows|mouth|wink|smile|eyes)",
    form="face:brows|mouth|wink|smile|eyes",
    presets={
        "face:brows": translatable("Raised eyebrows"),
        "face:mouth": translatable("Open mouth"),
        "face:wink": translatable("Wink"),
        "face:smile": translatable("Smile"),
        "face:eyes": translatable("Shut eyes"),
    },
    code="features.camera.switch:FaceSwitch",
    can_be_held=True,
    set_up=DeviceSetUp(check=_CHECK, calibration="switch", picture="camera", placing=_PLACING),
)

FEATURE = Feature(
    settings={
        "switch": (
            Words(
                "switch.camera",
                "",
                "",
                meaning="The camera of the face switches, unless a head pointer names one",
                forms="A [camera](camera.md#other-cameras)",
            ),
        )
    },
    files=(
        StoredFile(
            r"head\.json",
            Travel.BACKUP,
            check="features.camera.stored.reach:check_stored",
            label=translatable("The fit of the head pointer"),
        ),
    ),
    abilities=(
        Ability(
            name="head",
            order=12,
            label=translatable("With the head"),
            detail=translatable(
                "For a person who can turn their head a little. The computer's own camera is enough."
            ),
            icon="head-outline",
            method="dwell",
            setting=GAZE,
            kinds=("head",),
        ),
        Ability(
            name="face",
            order=28,
            label=translatable("With the face or the voice"),
            detail=translatable(
                "For a person who can raise a brow, open their mouth, wink or hum. The computer's own camera or microphone is enough."
            ),
            icon="emoticon-outline",
            method="switch",
            setting="switch.first",
            kinds=("face", "voice"),
        ),
    ),
    switches=(_FACE,),
    sources=(_HEAD,),
    calibrations=(
        Calibration(
            name="head",
            explanation=translatable(
                "Then fit the pointer: the person turns toward five dots, only as far as is comfortable. It takes 11 seconds."
            ),
            address="head",
            button="features.camera.install:first_run_button",
        ),
    ),
)
