"""A simulated person drives the simulated robot to its four targets. It needs no data."""

import numpy as np

from gazebrowser.features.practice.rules.plan import the_flat
from tests.benchmarks._command import count, run
from tests.support.robot import BY_HAND, IMAGERY, drive

CONDITIONS = {  # the person, and whether control is shared
    "by_hand": (BY_HAND, False),
    "shared_control": (IMAGERY, True),
    "no_shared_control": (IMAGERY, False),
    "shared_control_with_strays": (IMAGERY._replace(strays_a_minute=6), True),
    "shared_control_always_right": (IMAGERY._replace(right=1.0), True),
}


def trips(skill, shared, seeds):
    """{field: [runs, targets]}"""
    runs = [
        [drive(number, skill, shared, seed) for number in range(len(the_flat().targets))] for seed in seeds
    ]
    return {
        field: np.array([[getattr(trip, field) for trip in one] for one in runs])
        for field in ("reached", "collisions", "distance_m", "seconds", "stops", "shortest_m")
    }


def figures(driven, by_hand):
    ratios = np.where(driven["reached"], by_hand["distance_m"].mean(0) / driven["distance_m"], 0).mean(1)
    return {
        "targets": driven["reached"].size,
        "reached": driven["reached"].sum(),
        "collisions": driven["collisions"].sum(),
        "runs_with_collisions": driven["collisions"].any(1).sum(),
        "path_ratio": ratios.mean(),
        "path_ratio_sd": ratios.std(),
        **{field: driven[field].mean() for field in ("distance_m", "shortest_m", "seconds", "stops")},
    }


def measure(options):
    seeds = range(options.first_seed, options.first_seed + options.runs)
    driven = {name: trips(*condition, seeds) for name, condition in CONDITIONS.items()}
    return {name: figures(one, driven["by_hand"]) for name, one in driven.items()}


def add_options(add):
    add("runs", nargs="?", type=count, default=100)
    add("first_seed", nargs="?", type=int, default=0)


def main():
    run(measure, add_options)
