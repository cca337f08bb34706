"""pyRiemann's tangent space, from a stored centre."""

from typing import Any

from numpy.typing import NDArray
from pyriemann.tangentspace import TangentSpace


def space_at(centre: NDArray[Any]) -> Any:
    """Returns a fitted tangent space around the covariance `centre`, which is [channels, channels]."""
    space = TangentSpace()
    space.reference_ = centre
    space.metric_mean = "riemann"
    space.metric_map = "riemann"
    return space
