"""The practice flat and its robot, in which a trainee learns to steer."""

from gazebrowser.core.declarations import Feature, StoredFile, Travel
from gazebrowser.core.options import Number, Section, Words, host_and_port
from gazebrowser.core.wording import translatable


def _address(text: str) -> str:
    return text and host_and_port(text.removeprefix("http://").rstrip("/"), 80)


_PRACTICE = Section(
    "practice",
    translatable("Robot"),
    "robot-outline",
    72,
    (
        Number(
            "robot.speed_m_s",
            translatable("Speed"),
            default=0.15,
            low=0.05,
            high=0.3,
            step=0.05,
            unit="m/s",
            explanation=translatable("How fast the practice robot drives. Lower it for a beginner."),
        ),
        Number(
            "robot.turn_deg",
            translatable("Turn for each command"),
            default=45,
            low=15,
            high=90,
            step=15,
            unit="°",
            explanation=translatable("How far the robot turns at each command. Lower it for narrow rooms."),
        ),
        Words(
            "robot.address",
            translatable("Robotino's address"),
            "",
            _address,
            forms="`HOST[:PORT]`",
            explanation=translatable(
                "The network address of a real Robotino robot. Leave it empty to use the simulated one."
            ),
            advanced=True,
        ),
    ),
    explanation=translatable("The robot on which steering is practised."),
    advanced=True,
)


FEATURE = Feature(
    sections=(_PRACTICE,),
    files=(
        StoredFile(
            r"practice\.json",
            Travel.BACKUP,
            check="features.practice.stored.progress:check_stored",
            label=translatable("Practice flat"),
        ),
    ),
)
