"""What the readers tell the caller."""

import re
import sys
import warnings
from dataclasses import dataclass, field
from typing import TypeVar

from . import _native

Found = TypeVar("Found", bound=_native.Remarks)

_OPTIONS = [
    (r"--no-header", "header=False"),
    (r"--(header|literal|bipartite)", r"\1=True"),
    (r"--weighted", 'weights="weight"'),
    (r"--weights(?=\))", "weights=Path(...)"),
    (r"--(weights|weight-attribute)", "weights="),
    (r"--drop-zeros", "drop_zeros=True"),
    (r"--columns (\w),(\w+)", r"columns=(\1, \2)"),
    (r"--columns ([^,]+\+[^,]+),([^,;]+)", r'columns=("\1", "\2")'),
    (r"--where True", 'where="True"'),
    (r'--where (?=")', "where="),
    (r"--(format|names) (?!takes|cannot|does)(\w+)", r'\1="\2"'),
    (r"--(columns|encoding|format|loops|member|missing|names|prefer|vertices|where)", r"\1="),
]


class InputWarning(UserWarning):
    """Another reading of the input would give another graph. The message names its option."""


def with_keywords(message: str) -> str:
    """Spells the command's options as a call takes them."""
    for pattern, keyword in _OPTIONS:
        message = re.sub(rf"(?<![^ (]){pattern}", keyword, message)
    return message


@dataclass
class Remarks:
    notes: list[str] = field(default_factory=list)
    warnings: list[str] = field(default_factory=list)

    def add(self, found: Found) -> Found:
        """Takes those of a result of the library."""
        self.notes += found.notes
        self.warnings += found.warnings
        return found

    def tell(self) -> list[str]:
        """Raises the warnings, and gives them together with the notes."""
        frame, level = sys._getframe(), 1
        while frame.f_back and frame.f_globals.get("__package__") == __package__:
            frame, level = frame.f_back, level + 1
        for message in self.warnings:
            warnings.warn(with_keywords(message), InputWarning, stacklevel=level)
        return [with_keywords(message) for message in self.notes + self.warnings]
