"""Plays the video and sound that the web engine cannot decode, such as H.264 and AAC."""
