"""Recording: writes all streams to an XDF file, and publishes them over LSL."""

from gazebrowser.core.declarations import Feature, StoredFile

FEATURE = Feature(
    files=(
        StoredFile(r"recording\.json"),
        StoredFile(r"recordings/.+\.xdf"),
    ),
    libraries=("pyxdf",),
)
