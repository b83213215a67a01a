"""The keyword options that all calls share, and their checks."""

import os
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any, ClassVar, Literal, TypedDict

from . import _native


class Options(TypedDict, total=False):
    """Each is the command-line option of the same name."""

    threads: int
    time_limit: float | None
    matcher: Literal["auto", "micali-vazirani"]
    algorithm: Literal["auto", "a", "b", "c"]
    critical: bool
    trace: bool
    loops: Literal["drop", "cover"]
    bipartite: bool
    drop_zeros: bool
    columns: Sequence[str | int] | None
    header: bool | None
    format: str | None
    member: str | None
    complement: bool
    encoding: str | None
    names: str | None
    missing: str | Sequence[str | int]
    literal: bool
    weights: Any
    vertices: Any
    where: str | None
    include: Any
    exclude: Any
    prefer: Any
    canonical: bool


_CHOICES = {
    "matcher": ("auto", "micali-vazirani"),
    "algorithm": ("auto", "a", "b", "c"),
    "loops": ("drop", "cover"),
}


@dataclass(frozen=True)
class Settings:
    """Options, checked and with their defaults."""

    threads: int = 0
    time_limit: float | None = 60
    matcher: str = "auto"
    algorithm: str = "auto"
    critical: bool = False
    trace: bool = False
    loops: str = "drop"
    bipartite: bool = False
    drop_zeros: bool = False
    columns: Sequence[str | int] | None = None
    header: bool | None = None
    format: str | None = None
    member: str | None = None
    complement: bool = False
    encoding: str | None = None
    names: str | None = None
    missing: str | Sequence[str | int] = ()
    literal: bool = False
    weights: Any = None
    vertices: Any = None
    where: str | None = None
    include: Any = None
    exclude: Any = None
    prefer: Any = None
    canonical: bool = False
    expects_matrix: ClassVar[bool] = False
    takes_weights: ClassVar[bool] = False

    def __post_init__(self) -> None:
        for name, choices in _CHOICES.items():
            if getattr(self, name) not in choices:
                raise ValueError(f"{name} must be one of {choices}, not {getattr(self, name)!r}")
        if self.weights is not None and not self.takes_weights:
            raise ValueError("weights are for independent sets, and this call takes none")
        if (self.forces or self.breaks_ties) and not self.takes_weights:
            raise ValueError("include, exclude, prefer and canonical are not for this call")
        if self.threads < 0:
            raise ValueError("threads must be 0, for all, or more")
        if not (self.time_limit or 0) >= 0:
            raise ValueError("time_limit must be a number of seconds, or 0 or None for no limit")
        if self.where is not None and not (isinstance(self.where, str) and self.where):
            raise ValueError('where must be an expression in a string, such as "score > 0.5"')
        if self.columns is not None and (isinstance(self.columns, str) or len(self.columns) != 2):
            raise ValueError("columns must be a pair of names or of numbers from 1")

    def for_solving(self) -> _native.Options:
        algorithm = "a" if self.trace and self.algorithm == "auto" else self.algorithm
        return _native.Options(
            self.threads,
            _native.Matcher[self.matcher.replace("-", "_")],
            _native.Algorithm[algorithm],
            self.critical,
            self.time_limit or 0,
        )

    @property
    def forces(self) -> bool:
        return self.include is not None or self.exclude is not None

    @property
    def breaks_ties(self) -> bool:
        return bool(self.canonical) or self.prefer is not None

    @property
    def asks_about_matchings(self) -> bool:
        return self.critical or self.trace or self.algorithm != "auto"

    @property
    def missing_words(self) -> list[str]:
        return [self.missing] if isinstance(self.missing, str) else list(map(str, self.missing))

    def for_reading(self) -> _native.ReadOptions:
        options = _native.ReadOptions()
        for name in "format", "member", "encoding", "names", "where":
            setattr(options, name, getattr(self, name) or "")
        for name in "bipartite", "drop_zeros", "literal":
            setattr(options, name, bool(getattr(self, name)))
        options.columns = [str(column) for column in self.columns or ()]
        options.header, options.threads = self.header, self.threads
        options.loops, options.missing = _native.Loops[self.loops], self.missing_words
        if isinstance(self.weights, str):
            options.weight_attribute = self.weights
        elif isinstance(self.weights, os.PathLike):
            options.weights = os.fspath(self.weights)
        if self.vertices is not None:
            is_path = isinstance(self.vertices, str | bytes | os.PathLike)
            options.vertices = os.fsdecode(self.vertices) if is_path else "vertices"
        return options


class AnalysisSettings(Settings):
    takes_weights = True


class MatrixSettings(Settings):
    expects_matrix = True
