"""Describes our own streams, in the same words for LSL and for XDF."""

from __future__ import annotations

from typing import NamedTuple
from xml.etree import ElementTree

from gazebrowser.core.lsl import pylsl
from gazebrowser.recording.lsl_network import own_source_id
from gazebrowser.recording.lsl_streams import Channel

# pyxdf ignores the case, and leaves such a stream's stamps alone. xdf-Matlab answers only to "true",
# with a routine for video frames that takes hours on EEG.
_KEEP_STAMPS = "True"


class Header(NamedTuple):
    """The name, type and channels of one of our streams."""

    name: str
    type: str
    channels: tuple[Channel, ...]
    rate_hz: float = 0.0
    format: str = "float32"
    model: str = ""  # the source, as on the command line

    def stream_info(self, profile_name: str) -> pylsl.StreamInfo:
        source_id = own_source_id(self.name, profile_name)
        info = pylsl.StreamInfo(
            self.name, self.type, len(self.channels), self.rate_hz, self.format, source_id
        )
        channels = info.desc().append_child("channels")
        for channel in self.channels:
            node = channels.append_child("channel")
            for field, value in channel._asdict().items():
                if value:
                    node.append_child_value(field, value)
        if self.model:
            info.desc().append_child("acquisition").append_child_value("model", self.model)
        info.desc().append_child("synchronization").append_child_value("can_drop_samples", _KEEP_STAMPS)
        return info


# Each sample is a JPEG in Base64. They go into the file only, and never out over LSL.
PICTURES = Header("GazeBrowserPictures", "Pictures", (Channel("jpeg"),), format="string")


def keeping_stamps(xml: str) -> str:
    """Returns a stream's XML with a flag that tells readers to keep its stamps.

    Fitting them to an even grid would smear every gap over the stream.
    """
    root = ElementTree.fromstring(xml)
    node = root
    for tag in ("desc", "synchronization", "can_drop_samples"):
        child = node.find(tag)
        node = ElementTree.SubElement(node, tag) if child is None else child
    if node.text != "true":  # a video may want the other routine
        node.text = _KEEP_STAMPS
    return '<?xml version="1.0"?>' + ElementTree.tostring(root, encoding="unicode")
