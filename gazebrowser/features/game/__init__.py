"""The training game: this feature teaches the browser level by level. The rules are in `training_game`."""

from gazebrowser.core.declarations import Feature, StoredFile, Travel
from gazebrowser.core.options import Choice, Section
from gazebrowser.core.wording import translatable

_EDITIONS = {"persuasive": translatable("With trophies and praise"), "plain": translatable("Plain")}
_TRAINING = Section(
    "training",
    translatable("Training game"),
    "lighthouse",
    70,
    (
        Choice(
            "game.edition",
            translatable("Style of the game"),
            "persuasive",
            _EDITIONS,
            explanation=translatable(
                "The game can give trophies and praise. Choose Plain if the person finds that childish."
            ),
        ),
    ),
    explanation=translatable("Whether the game gives trophies and praise."),
    advanced=True,
)


FEATURE = Feature(
    sections=(_TRAINING,),
    files=(
        StoredFile(
            r"game\.json",
            Travel.BACKUP,
            check="features.game.stored.progress:check_stored",
            label=translatable("Training game"),
        ),
    ),
)
