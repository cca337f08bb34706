"""A player for the video and sound that the web engine cannot decode, such as H.264 and AAC."""

from gazebrowser.core.declarations import Feature, StoredFile

FEATURE = Feature(files=(StoredFile(r"video-places\.json"),), libraries=("truststore",))
