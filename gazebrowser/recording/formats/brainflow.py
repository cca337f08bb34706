"""BrainFlow's raw files, which the OpenBCI GUI writes beside its own. They have no header, and name no board."""

from __future__ import annotations

from contextlib import suppress
from typing import Any

import numpy as np

from gazebrowser.core.errors import InputError
from gazebrowser.recording.remarks import remark
from gazebrowser.recording.streams import MICROVOLTS, Recording, Stream, code_markers, split_eeg
from gazebrowser.recording.tables import Table
from gazebrowser.recording.time_column import usual_step

_FEWEST_COLUMNS = 5
_UNIX_S = (1e9, 4e9)
_RATE_TOLERANCE = 0.1
_PAUSE_S = 1.0
_Board = dict[str, Any]


def read_table(table: Table) -> Recording | None:
    """Returns the recording, or None if the table does not have the columns of any of BrainFlow's boards."""
    if not table.find_numbers(_FEWEST_COLUMNS):
        return None
    columns = table.leading_numbers()
    boards = [board for board in _boards() if board["num_rows"] == columns]
    if not boards:
        return None
    rows = table.numbers(range(columns))
    rows = rows[:, np.isfinite(rows[-1])]  # the last line may be cut short
    boards = [b for b in boards if rows.size and _UNIX_S[0] < rows[b["timestamp_channel"], 0] < _UNIX_S[1]]
    if not boards:
        return None
    stamps = rows[boards[0]["timestamp_channel"]]
    board, names = _likeliest(boards, usual_step(stamps), table.path.name)
    rate_hz = float(board["sampling_rate"])
    # The stamps are those of arrival, so the rate is the better clock between the pauses.
    steps = np.diff(stamps, prepend=stamps[0])
    times = np.cumsum(np.where(steps > _PAUSE_S, steps, 1 / rate_hz)) - 1 / rate_hz
    data = rows[board["eeg_channels"]]
    stream = Stream("BrainFlow", "EEG", names, (MICROVOLTS,) * len(names), rate_hz, times, data)
    return Recording(
        table.path, split_eeg(stream), code_markers(times, rows[board["marker_channel"]], "Marker")
    )


def _boards() -> list[_Board]:
    from gazebrowser.recording.brainflow_library import BoardIds, BoardShim, BrainFlowError

    BoardShim.disable_board_logger()
    boards = []
    for board_id in BoardIds:
        with suppress(BrainFlowError):
            boards.append(BoardShim.get_board_descr(board_id))
    needed = {"num_rows", "eeg_channels", "timestamp_channel", "marker_channel", "sampling_rate"}
    return [board for board in boards if needed <= board.keys()]


def _likeliest(boards: list[_Board], step_s: float, file_name: str) -> tuple[_Board, tuple[str, ...]]:
    """Returns the board that has the file's rate, and its electrodes' names if no other such board differs."""
    fitting = [board for board in boards if abs(board["sampling_rate"] * step_s - 1) < _RATE_TOLERANCE]
    if len({(tuple(board["eeg_channels"]), board["sampling_rate"]) for board in fitting}) != 1:
        raise InputError(
            f"{file_name} is a raw file of BrainFlow, and its columns and rate do not tell which board wrote it. "
            "Give the OpenBCI GUI's text file, or add a header line that names the timestamp and the electrodes."
        )
    board = fitting[0]
    montages = {one["eeg_names"] for one in fitting if "eeg_names" in one}
    if len(montages) == 1:
        remark(
            f"{file_name} names no board. It is taken for BrainFlow's {board['name']}, with its usual montage."
        )
        return board, tuple(montages.pop().split(","))
    remark(f"{file_name} names no board, so its electrodes are only numbered.")
    return board, tuple(f"Ch{number}" for number in range(1, len(board["eeg_channels"]) + 1))
