"""A web browser for people who cannot use their hands.

The public interface is the command line, the built-in addresses, the marker streams and the stored
formats (see docs/reference.md). Every Python module below this package is private and may change.
"""

__all__ = ["__version__"]
__version__ = "0.3.0"
