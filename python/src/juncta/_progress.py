"""One line of progress on a terminal, or in a notebook."""

import shutil
import sys
from collections.abc import Callable


class _Line:
    def __init__(self) -> None:
        self._drawn = 0

    def __call__(self, text: str) -> None:
        # A line that wraps cannot be drawn over.
        text = text[: shutil.get_terminal_size().columns - 1]
        if text or self._drawn:
            print(text.ljust(self._drawn), end="\r", file=sys.stderr, flush=True)
        self._drawn = len(text)


def screen(progress: bool | Callable[[str], object] | None) -> Callable[[str], object]:
    if callable(progress):
        return progress
    if progress is None:
        progress = "ipykernel" in sys.modules or bool(sys.stderr and sys.stderr.isatty())
    return _Line() if progress else lambda text: None
