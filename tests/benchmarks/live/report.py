"""Sums the tasks up, and holds them against the reach."""

import numpy as np

from tests.benchmarks.live.subsets import is_kept

DIRECT_SHARE = 0.98
KEPT_DIRECT_SHARE = 0.9
SELECTION_RATIO = 1.2
KEY_P95_MS = 100
REQUEST_P95_MS = 1
MOST = {
    "first_picture_s": 2,
    "selections_again": 2,
    "selections_to_send": 3,
    "start_ratio": 1.7,
    "memory_ratio": 1.5,
}
# A task gives one count for each move or cell. The reach is for the median, since a tracker's slips count too.
MOST_IN_THE_MEDIAN = {"selections_per_chess_move": 2, "selections_per_cell": 2}


def task_line(result):
    count = f"{result['selections']}/{result['fewest']}"
    damage = "DAMAGE " if result["damage"] else ""
    return f"{result['task']:44} {result['outcome']:10} {count:>7} {result['real_s']:5.1f} s  {damage}{result['reason']}"


def _counts(results):
    """The median and mean of each figure that is counted for every move or cell."""
    counts = {}
    for name in MOST_IN_THE_MEDIAN:
        if each := [count for result in results for count in result.get("figures", {}).get(name, ())]:
            counts[name] = {
                "median": float(np.median(each)),
                "mean": round(np.mean(each), 2),
                "of": len(each),
            }
    return counts


def _kept(results):
    outcomes = [result["outcome"] for result in results if is_kept(result["task"])]
    if not outcomes:
        return None
    direct = outcomes.count("direct")
    return {"tasks": len(outcomes), "direct": direct, "direct_share": round(direct / len(outcomes), 4)}


def summary(results, start=None, reaches=None):
    """`reaches` names the only ones that apply, if not all do."""
    outcomes = [result["outcome"] for result in results]
    done = [result for result in results if result["outcome"] != "impossible"]
    spent, fewest = (sum(result[key] for result in done) for key in ("selections", "fewest"))
    key_ms = [ms for result in results for ms in result["key_ms"]]
    figures = {
        "tasks": len(results),
        **{outcome: outcomes.count(outcome) for outcome in ("direct", "trick", "impossible")},
        "direct_share": round(outcomes.count("direct") / len(results), 4),
        "kept": _kept(results),
        "counts": _counts(results),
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
        f"{one['task']}.{name}": value
        for one in results
        for name, value in one.get("figures", {}).items()
        if name in MOST
    }
    figures["further"] = further = {**further, **(start or {})}
    missed = {
        **{name: value > MOST[name.rpartition(".")[2]] for name, value in further.items()},
        **{name: count["median"] > MOST_IN_THE_MEDIAN[name] for name, count in figures["counts"].items()},
        "kept_direct_share": figures["kept"] and figures["kept"]["direct_share"] < KEPT_DIRECT_SHARE,
        "request_p95_ms": request_ms and figures["request_p95_ms"] > REQUEST_P95_MS,
        "direct_share": figures["direct_share"] < DIRECT_SHARE,
        "impossible": figures["impossible"],
        "damaged": figures["damaged"],
        "selection_ratio": spent > SELECTION_RATIO * fewest,
        "key_p95_ms": every_ms and p95 > KEY_P95_MS,
    }
    names = [name for name, is_missed in missed.items() if is_missed and (not reaches or name in reaches)]
    return {**figures, "missed": names}


def summary_lines(figures):
    keys = "not applicable: no key went to a page when chosen"
    if figures["keys_timed"] or figures["keys_never_shown"]:
        p95 = figures["key_p95_ms"] or "over 1000"
        keys = f"{p95} ms ({figures['keys_timed']} keys shown, {figures['keys_never_shown']} never)"
    kept = "the kept third: {direct} of {tasks} direct ({direct_share:.1%}; the reach is {reach:.0%})"
    count = "{name}: {median:g} in the median, {mean} in the mean, of {of} (the reach is {reach})"
    return [
        "{tasks} tasks: {direct} direct ({direct_share:.1%}; the reach is {reach:.0%}), {trick} by magnifier or trick, {impossible} impossible".format(
            **figures, reach=DIRECT_SHARE
        ),
        *([kept.format(**figures["kept"], reach=KEPT_DIRECT_SHARE)] if figures["kept"] else []),
        f"wrong text or value with no warning: {figures['damaged']} tasks",
        *(
            count.format(name=name.replace("_", " "), reach=MOST_IN_THE_MEDIAN[name], **counted)
            for name, counted in figures["counts"].items()
        ),
        "selections in the tasks that were done: {selections} against {fewest}, {selection_ratio} times".format(
            **figures
        ),
        f"key chosen to text shown, 95th percentile: {keys}",
        f"time in the filter for each of {figures['requests']} requests, 95th percentile: {figures['request_p95_ms']} ms",
        *(f"{name}: {value}" for name, value in figures["further"].items()),
        f"reach missed: {', '.join(figures['missed'])}" if figures["missed"] else "reach met",
    ]
