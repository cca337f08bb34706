"""The ways to imagery's training."""
