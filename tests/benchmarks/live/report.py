"""Sums the tasks up, and holds them against the reach."""

import numpy as np

DIRECT_SHARE = 0.95
SELECTION_RATIO = 1.2
KEY_P95_MS = 100
REQUEST_P95_MS = 1
MOST = {
    "first_picture_s": 2,
    "selections_again": 2,
    "selections_to_send": 3,
    "start_ratio": 2,
    "memory_ratio": 1.5,
}


def task_line(result):
    count = f"{result['selections']}/{result['fewest']}"
    damage = "DAMAGE " if result["damage"] else ""
    return f"{result['task']:36} {result['outcome']:10} {count:>7} {result['real_s']:5.1f} s  {damage}{result['reason']}"


def summary(results, start=None):
    outcomes = [result["outcome"] for result in results]
    done = [result for result in results if result["outcome"] != "impossible"]
    spent, fewest = (sum(result[key] for result in done) for key in ("selections", "fewest"))
    key_ms = [ms for result in results for ms in result["key_ms"]]
    figures = {
        "tasks": len(results),
        **{outcome: outcomes.count(outcome) for outcome in ("direct", "trick", "impossible")},
        "direct_share": round(outcomes.count("direct") / len(results), 4),
        "damaged": sum(bool(result["damage"]) for result in results),
        "selections": spent,
        "fewest": fewest,
        "selection_ratio": round(spent / fewest, 3) if fewest else None,
        "keys_timed": len(key_ms),
        "keys_never_shown": sum(result["keys_never_shown"] for result in results),
    }
    # A key that never shows counts as slower than any.
    every_ms = key_ms + [np.inf] * figures["keys_never_shown"]
    p95 = np.percentile(every_ms, 95, method="higher") if every_ms else None
    figures["key_p95_ms"] = float(p95) if every_ms and np.isfinite(p95) else None
    request_ms = [ms for result in results for ms in result.get("request_ms", ())]
    figures["requests"] = len(request_ms)
    figures["request_p95_ms"] = round(float(np.percentile(request_ms, 95)), 2) if request_ms else None
    further = {
        f"{one['task']}.{name}": value for one in results for name, value in one.get("figures", {}).items()
    }
    figures["further"] = further = {**further, **(start or {})}
    missed = {
        **{name: value > MOST[name.rpartition(".")[2]] for name, value in further.items()},
        "request_p95_ms": request_ms and figures["request_p95_ms"] > REQUEST_P95_MS,
        "direct_share": figures["direct_share"] < DIRECT_SHARE,
        "impossible": figures["impossible"],
        "damaged": figures["damaged"],
        "selection_ratio": spent > SELECTION_RATIO * fewest,
        "key_p95_ms": every_ms and p95 > KEY_P95_MS,
    }
    return {**figures, "missed": [name for name, is_missed in missed.items() if is_missed]}


def summary_lines(figures):
    keys = "not applicable: no key went to a page when chosen"
    if figures["keys_timed"] or figures["keys_never_shown"]:
        p95 = figures["key_p95_ms"] or "over 1000"
        keys = f"{p95} ms ({figures['keys_timed']} keys shown, {figures['keys_never_shown']} never)"
    return [
        "{tasks} tasks: {direct} direct ({direct_share:.1%}), {trick} by magnifier or trick, {impossible} impossible".format(
            **figures
        ),
        f"text damaged or lost without a notice: {figures['damaged']} tasks",
        "selections in the tasks that were done: {selections} against {fewest}, {selection_ratio} times".format(
            **figures
        ),
        f"key chosen to text shown, 95th percentile: {keys}",
        f"time in the filter for each of {figures['requests']} requests, 95th percentile: {figures['request_p95_ms']} ms",
        *(f"{name}: {value}" for name, value in figures["further"].items()),
        f"reach missed: {', '.join(figures['missed'])}" if figures["missed"] else "reach met",
    ]
