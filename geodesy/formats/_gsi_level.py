"""The staff readings of Leica's digital levels."""

from __future__ import annotations

from ._gsi_block import Block
from ._recorder import Recorder

STAFF_WORDS = set(range(330, 337))
RESULT_WORDS = set(range(571, 575))
_WITHOUT_LINE = 330
_BACKSIGHTS, _FORESIGHTS = (331, 335), (332, 336)


class LevelStation:
    """Collects one station's readings, because the alternating methods begin with a foresight."""

    def __init__(self, recorder: Recorder) -> None:
        self._recorder = recorder
        self._readings: list[tuple[int, str, int, float, float | None]] = []

    def read(self, name: str, block: Block, line: int) -> None:
        for word in sorted(block.indices & STAFF_WORDS):
            reading, distance = block.length(word), block.length(32)
            if word == _WITHOUT_LINE or reading is None:
                self._recorder.book.unused(line, block.line)
                continue
            if word in _BACKSIGHTS + _FORESIGHTS and any(word == row[0] for row in self._readings):
                self.end()
            self._readings.append((word, name, line, reading, distance))

    def end(self) -> bool:
        """Whether there were readings."""
        readings, self._readings = self._readings, []
        for word, name, line, reading, distance in sorted(
            readings, key=lambda row: row[0] not in _BACKSIGHTS
        ):
            self._recorder.staff(name, line, reading, word in _BACKSIGHTS, distance)
        self._recorder.end_levelling()
        return bool(readings)
