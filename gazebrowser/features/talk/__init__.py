"""Talk: boards of phrases and a keyboard that speak for the person, and reading aloud."""

from gazebrowser.core.declarations import ANY_NAME, PICTURE_ENDING, Feature, StoredFile, Travel
from gazebrowser.core.options import Number, Section, Words
from gazebrowser.core.wording import translatable

_TALK = Section(
    "talk",
    translatable("Talk and call for help"),
    "account-voice",
    32,
    (
        Number(
            "speech.rate_wpm",
            translatable("Speaking speed"),
            default=160,
            low=80,
            high=320,
            step=10,
            explanation=translatable(
                "How many words the voice says in a minute. Lower it if listeners do not understand."
            ),
        ),
        Number(
            "speech.volume_percent",
            translatable("Volume of speech"),
            default=100,
            low=20,
            high=100,
            step=10,
            explanation=translatable(
                "How loud the voice is, in percent. Lower it at night. The alarm stays as loud as it is."
            ),
        ),
        Words(
            "speech.output",
            "",
            "",
            meaning="Speaker for speech, by its name; empty for the system's usual one",
        ),
        Words("speech.voice", "", "", meaning="Voice; empty for the language's"),
    ),
    explanation=translatable("The voice, the boards of phrases, and the alarm."),
)


FEATURE = Feature(
    sections=(_TALK,),
    files=(
        StoredFile(
            r"boards\.json",
            Travel.BACKUP,
            check="features.talk.stored.boards:check_stored",
            label=translatable("Talk"),
        ),
        StoredFile(
            rf"pictures/{ANY_NAME}({PICTURE_ENDING}|\.svg)", Travel.BACKUP, label=translatable("Pictures")
        ),
        StoredFile(
            rf"sounds/{ANY_NAME}\.(wav|mp3|ogg|flac|m4a|webm|aac)",
            Travel.BACKUP,
            label=translatable("Sounds"),
        ),
        StoredFile(
            r"said\.json",
            Travel.BACKUP,
            check="features.talk.stored.conversation:check_history",
            label=translatable("What I said"),
        ),
        StoredFile(
            r"talk-shortcuts\.json",
            Travel.BACKUP,
            check="features.talk.stored.conversation:check_shortcuts",
            label=translatable("Abbreviations"),
        ),
        StoredFile(r"surroundings\.json"),
    ),
    libraries=("pyttsx3",),
)
