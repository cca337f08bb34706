"""Made-up results of studies in which the conditions do not differ, for counting the analysis's false alarms."""

import numpy as np

from gazebrowser.report import measures
from gazebrowser.report.comparison import compare, factor_of
from gazebrowser.report.session import Origin


def results(random, ability, arousal):
    """One task. The measures are skewed, bounded, whole or tied to each other, as real ones are."""
    time_s = 30 * np.exp(0.3 * ability + random.normal(0, 0.25))
    wrong = random.poisson(np.exp(0.4 * ability))
    completed = random.random() > 0.05
    variability = 35 * np.exp(-0.3 * arousal + random.normal(0, 0.2))
    return {
        measures.TASK_TIME: time_s if completed else None,
        measures.TASKS_COMPLETED: 100 * completed,
        measures.WRONG_SELECTIONS: wrong,
        measures.ACCURACY: 100 * (8 + wrong) / (8 + 2 * wrong),
        measures.BIT_RATE: 2400 / time_s * 8 / (8 + wrong),
        measures.TYPING_SPEED: 900 / time_s * random.lognormal(0, 0.15),
        measures.Measure("effort_total", "Effort"): round(
            float(np.clip(5 + ability + random.normal(0, 1.5), 0, 10))
        ),
        measures.FIXATION_LENGTH: random.gamma(20, 15),
        measures.SKIN_LEVEL: 5 * np.exp(0.4 * arousal + random.normal(0, 0.1)),
        measures.SKIN_RESPONSE_RATE: 2 * random.poisson(2 * np.exp(0.3 * arousal)),
        measures.HEART_RATE: 70 + 8 * arousal + random.normal(0, 3),
        measures.HEART_RMSSD: variability,
        measures.HEART_SDNN: variability * random.lognormal(0.2, 0.15),
    }


def finds_an_effect(seed, people, is_paired=True, conditions="AB"):
    """Returns whether any test is significant as corrected, and whether any is before the correction."""
    random = np.random.default_rng(seed)
    observations = []
    for number in range(people):
        traits = random.normal(size=2)
        for condition in conditions if is_paired else conditions[number % len(conditions)]:
            origin = Origin("", f"P{number}", 0, step=condition, condition=condition)
            observations += measures.observed(origin, results(random, *traits))
    tested = compare(observations, factor_of(one.origin for one in observations)).tested
    return any(one.is_significant for one in tested), any(one.contrast.p < 0.05 for one in tested)
