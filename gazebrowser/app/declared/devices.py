"""The browser's own sources of gaze, EEG, and skin and pulse, and the settings that name them."""

from gazebrowser.core.declarations import BIO, EEG, GAZE, Source
from gazebrowser.core.declared_options import DeviceQuestion, SourceSetting
from gazebrowser.core.options import Choice, LockOut, Section, Words
from gazebrowser.core.wording import translatable
from gazebrowser.decoding.channel_names import names_text, parse_names

_EYES = {
    "both": translatable("Both eyes"),
    "left": translatable("Left eye"),
    "right": translatable("Right eye"),
}
_REACH = {"computer": translatable("This computer only"), "lab": translatable("The lab network")}
_OPEN_GAZE = "devices.gaze:open_tracker"
_OPEN_EEG = "devices.eeg:open_eeg"
_OPEN_BIO = "devices.bio:open_bio"
_PORT = r"0*([1-9]\d{0,3}|[1-5]\d{4}|6[0-4]\d{3}|65[0-4]\d\d|655[0-2]\d|6553[0-5])"  # 1 to 65535

SOURCES = (
    Source(
        setting=GAZE,
        name="pointer",
        pattern="pointer",
        form="pointer",
        code=_OPEN_GAZE,
        presets={"pointer": translatable("Mouse pointer")},
        icon="cursor-default-outline",
    ),
    Source(
        setting=GAZE,
        name="lsl",
        pattern="lsl(:.*)?",
        form="lsl[:NAME]",
        code=_OPEN_GAZE,
        presets={"lsl": translatable("LSL stream")},
        icon="lan",
    ),
    Source(
        setting=GAZE,
        name="tobii",
        pattern="tobii",
        form="tobii",
        code=_OPEN_GAZE,
        presets={"tobii": "Tobii Pro"},
    ),
    Source(
        setting=GAZE,
        name="gazepoint",
        pattern=rf"gazepoint(:[\w.-]+(:{_PORT})?)?",
        form="gazepoint[:HOST[:PORT]]",
        code=_OPEN_GAZE,
        presets={"gazepoint": "Gazepoint"},
    ),
    Source(
        setting=GAZE,
        name="replay",
        pattern="replay:.+",
        form="replay:FILE",
        code=_OPEN_GAZE,
        check="devices.checks:check_gaze_replay",
    ),
    Source(
        setting=EEG,
        name="none",
        pattern="none",
        form="none",
        code=_OPEN_EEG,
        presets={"none": translatable("None")},
    ),
    Source(
        setting=EEG,
        name="lsl",
        pattern="lsl(:.*)?",
        form="lsl[:NAME]",
        code=_OPEN_EEG,
        presets={"lsl": translatable("LSL stream")},
        icon="lan",
    ),
    Source(
        setting=EEG,
        name="brainflow",
        pattern="brainflow:.+",
        form="brainflow:BOARD[:PORT]",
        code=_OPEN_EEG,
        presets={"brainflow:muse_2": "Muse 2", "brainflow:muse_s": "Muse S", "brainflow:unicorn": "Unicorn"},
        check="devices.checks:check_board",
    ),
    Source(
        setting=EEG,
        name="replay",
        pattern="replay:.+",
        form="replay:FILE",
        code=_OPEN_EEG,
        check="devices.checks:check_eeg_replay",
    ),
    Source(
        setting=EEG,
        name="simulated",
        pattern="simulated",
        form="simulated",
        code=_OPEN_EEG,
        presets={"simulated": translatable("Simulated")},
        icon="flask-outline",
    ),
    Source(
        setting=BIO,
        name="none",
        pattern="none",
        form="none",
        code=_OPEN_BIO,
        presets={"none": translatable("None")},
    ),
    Source(
        setting=BIO,
        name="lsl",
        pattern="lsl(:.*)?",
        form="lsl[:NAME]",
        code=_OPEN_BIO,
        presets={"lsl": translatable("LSL stream")},
        icon="lan",
    ),
    Source(setting=BIO, name="shimmer", pattern="shimmer:.+", form="shimmer:PORT", code=_OPEN_BIO),
    Source(
        setting=BIO,
        name="brainflow",
        pattern="brainflow:.+",
        form="brainflow:BOARD[:PORT]",
        code=_OPEN_BIO,
        check="devices.checks:check_board",
    ),
    Source(
        setting=BIO,
        name="replay",
        pattern="replay:.+",
        form="replay:FILE",
        code=_OPEN_BIO,
        check="devices.checks:check_bio_replay",
    ),
)

DEVICES = Section(
    "devices",
    translatable("Devices"),
    "usb",
    50,
    (
        SourceSetting(
            GAZE,
            translatable("Eye tracker"),
            "pointer",
            first_run=DeviceQuestion(
                question=translatable("Which eye tracker?"),
                advice=translatable(
                    "Start the tracker's own program first. If you are not sure, choose “Mouse pointer”, which suits most home trackers."
                ),
                icon="eye-outline",
                picture="gaze",
                placing=translatable(
                    "Put the screen about 60 cm from the eyes, and keep sunlight off the face."
                ),
            ),
            explanation=translatable(
                "The device that follows the eyes or the head. Choose Mouse pointer if the tracker's own program moves the pointer."
            ),
            methods=("dwell", "press", "hybrid"),
        ),
        Choice(
            "devices.eye",
            translatable("Eyes to follow"),
            "both",
            _EYES,
            explanation=translatable(
                "Which eyes the tracker follows. Choose one if the other squints, droops or is covered."
            ),
            methods=("dwell", "hybrid"),
        ),
        SourceSetting(
            EEG,
            translatable("EEG headset"),
            "none",
            first_run=DeviceQuestion(
                question=translatable("Which EEG headset?"),
                advice=translatable("Turn the headset on. To try it without one, choose Simulated."),
                icon="brain",
                picture="eeg",
                placing=translatable("Put the headset on, so that every electrode touches the skin."),
            ),
            explanation=translatable(
                "The device that reads brain signals. Change it when you connect another headset."
            ),
            methods=("hybrid", "p300", "imagery"),
        ),
        SourceSetting(
            BIO,
            translatable("Skin and pulse sensor"),
            "none",
            lock_out=LockOut.NEVER,
            explanation=translatable(
                "A sensor whose readings go into recordings. It is needed only for studies."
            ),
            advanced=True,
        ),
        Words(
            "devices.eeg_names",
            "",
            "",
            lambda text: names_text(parse_names(text)),
            meaning="A carer's names for the EEG's channels",
            forms="[JSON](devices.md#eeg)",
        ),
        Choice(
            "lsl.reach",
            translatable("Sharing of signals (LSL)"),
            "computer",
            _REACH,
            lock_out=LockOut.NEVER,
            explanation=translatable(
                "Choose the lab network only if a device or a recorder is on another computer. It applies from the next start."
            ),
            advanced=True,
        ),
    ),
    lock_out=LockOut.IF_RELIED_ON,
    explanation=translatable("Connect, check and calibrate the eye tracker or the headset."),
)
