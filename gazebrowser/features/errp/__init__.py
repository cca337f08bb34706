"""Noticing mistakes: this feature detects error-related potentials (ErrP) in the EEG, and offers to undo."""

from gazebrowser.core.declarations import Feature, StoredFile, Travel
from gazebrowser.core.options import Flag, LockOut
from gazebrowser.core.wording import translatable

FEATURE = Feature(
    settings={
        "imagery": (
            Flag(
                "errp.on", "", False, meaning="Offer to undo after an error response", lock_out=LockOut.NEVER
            ),
        )
    },
    files=(
        StoredFile(
            r"models/errp(-simulated)?\.npz",
            Travel.SUPPORT,
            check="features.errp.stored.models:check_stored",
            label=translatable("Trained model"),
        ),
        StoredFile(
            r"calibrations/errp(-simulated)?-epochs\.npz", Travel.SUPPORT, label=translatable("Calibration")
        ),
    ),
)
