"""When a low battery is told."""
