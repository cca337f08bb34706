from PyQt6.QtCore import QLoggingCategory


def test_warnings_from_inside_dlopen_never_reach_python(qt):
    """They would freeze the window whenever another thread loads a library at that moment."""
    assert not QLoggingCategory("qt.multimedia.symbolsresolver").isWarningEnabled()
    assert QLoggingCategory("qt.multimedia.ffmpeg").isWarningEnabled()
