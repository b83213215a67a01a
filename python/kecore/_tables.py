"""Frames, records and wide arrays. The library judges their first rows as it would a file's."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Any

import numpy as np
from numpy.typing import NDArray

from . import _native
from ._ends import Ends, from_ids, from_pairs, is_missing, spelled
from ._options import Settings

_SAMPLED_ROWS = 1000
_SAMPLED_CELLS = 100_000


@dataclass(frozen=True)
class Table:
    height: int
    width: int
    #: None for an array.
    labels: list[Any] | None
    #: Numbers as they are, and all else as the caller's objects.
    column: Callable[[int], NDArray[Any]]
    #: The first so many rows.
    head: Callable[[int], list[list[Any]]]
    #: The labels of the rows, unless they only count them.
    index: Any = None
    #: So many of the last columns are the levels of that index.
    levels: int = 0

    @staticmethod
    def of_frame(frame: Any) -> Table:
        index, (height, width), labels = frame.index, frame.shape, list(frame.columns)
        counts = index.dtype.kind in "iu" and (index == np.arange(height)).all()
        reordered = (
            height == width and set(labels) == set(range(width)) and labels != sorted(labels)
        )
        counts = counts and not reordered
        levels = 0 if counts and index.name is None else index.nlevels

        def series_at(place: int) -> Any:
            return frame.iloc[:, place] if place < width else index.get_level_values(place - width)

        def column(place: int) -> NDArray[Any]:
            series = series_at(place)
            plain = isinstance(series.dtype, np.dtype) and series.dtype.kind in "biuf"
            return np.asarray(series if plain else series.astype(object))

        def head(count: int) -> list[list[Any]]:
            parts = [index[:count].get_level_values(level) for level in range(levels)]
            rows = frame.iloc[:count].to_numpy(dtype=object).tolist()
            return [[*row, *rest] for row, *rest in zip(rows, *parts, strict=True)]

        labels += index.names[:levels]
        return Table(
            height, width + levels, labels, column, head, None if counts else index, levels
        )

    @staticmethod
    def of_records(records: list[Mapping[Any, Any]]) -> Table:
        keys = list(dict.fromkeys(key for record in records for key in record))
        return Table(
            len(records),
            len(keys),
            keys,
            lambda place: np.fromiter((it.get(keys[place]) for it in records), object),
            lambda count: [[record.get(key) for key in keys] for record in records[:count]],
        )

    @staticmethod
    def of_structured(array: NDArray[Any]) -> Table:
        names = list(array.dtype.names or ())
        return Table(
            len(array),
            len(names),
            names,
            lambda place: np.asarray(array[names[place]]),
            lambda count: list(map(list, array[:count].tolist())),
        )

    @staticmethod
    def of_array(array: NDArray[Any]) -> Table:
        height, width = array.shape
        return Table(
            height, width, None, lambda place: array[:, place], lambda count: array[:count].tolist()
        )


def from_table(table: Table, settings: Settings) -> Ends:
    plan = _plan(table, settings)
    own = table.width - table.levels
    if plan.shape == "matrix":
        return replace(_from_matrix(table, plan, settings), plan=plan)
    if plan.shape == "lists":
        neighbors = np.concatenate([table.column(place) for place in range(1, own)])
        return _from_columns(np.tile(table.column(0), own - 1), neighbors, plan, settings)
    first, second = (
        _joined(table, prefixes, last, settings)
        for prefixes, last in zip(plan.prefixes, plan.ends, strict=True)
    )
    ends = filtered(_from_columns(first, second, plan, settings), table, settings)
    ends = replace(ends, groups=[_as_values(table.column(place)) for place in plan.groups or ()])
    if plan.type_column is None or (types := table.column(plan.type_column)).dtype.kind not in "OU":
        return ends
    words, kind_of = np.unique(types.astype(str), return_inverse=True)
    both_ways = np.array(list(map(_native.is_undirected_word, words.tolist())), dtype=bool)
    return replace(ends, undirected=both_ways[kind_of])


def filtered(ends: Ends, table: Table, settings: Settings) -> Ends:
    """By `where`, on a table that has a row for each row of `ends`."""
    if settings.where is None:
        return ends
    labels = table.labels or [None] * table.width
    titles = [spelled(label) or str(number) for number, label in enumerate(labels, 1)]
    where = _native.Where(settings.where, titles)
    tested = np.ones(len(ends.first), bool) if ends.is_edge is None else ends.is_edge
    columns = [_as_values(table.column(place)) for place in where.columns]
    return replace(ends, is_edge=np.frombuffer(where.passes(columns, tested), bool))


def _as_values(column: NDArray[Any]) -> NDArray[Any] | list[str]:
    if column.dtype in (np.float64, np.float32, np.int64):
        return column
    return list(map(spelled, column.tolist()))


def _plan(table: Table, settings: Settings) -> _native.FramePlan:
    if table.width < 2 and settings.format != "matrix":
        raise ValueError("a table needs two columns, for the ends of its edges")
    if settings.columns is not None:
        settings = replace(settings, columns=_by_number(settings.columns, table.labels or []))
    count = min(table.height, _SAMPLED_ROWS, max(_SAMPLED_CELLS // table.width, 4))
    return _native.plan_frame(
        list(map(spelled, table.labels or [])),
        [list(map(spelled, row)) for row in table.head(count)],
        count == table.height,
        [] if table.index is None else list(map(spelled, table.index[:count])),
        table.levels,
        settings.expects_matrix,
        settings.for_reading(),
    )


def _by_number(columns: Sequence[str | int], labels: list[Any]) -> Sequence[str | int]:
    """A label may be any object, and a number that is a label is no count from 1."""
    numbers = [labels.index(column) + 1 if column in labels else column for column in columns]
    return columns if numbers[0] == numbers[1] else numbers


def _joined(table: Table, prefixes: list[int], last: int, settings: Settings) -> NDArray[Any]:
    if not prefixes:
        return table.column(last)
    parts = (map(spelled, table.column(place).tolist()) for place in [*prefixes, last])
    names = np.array([":".join(row) for row in zip(*parts, strict=True)], object)
    return np.where(_is_present(table.column(last), settings), names, np.array(None))


def _from_columns(
    first: NDArray[Any], second: NDArray[Any], plan: _native.FramePlan, settings: Settings
) -> Ends:
    present = [_is_present(column, settings) for column in (first, second)]
    whole, kept = present[0] & present[1], present[0] | present[1]
    if whole.all():
        ends = _from_names(first, second)
    else:
        # A row with one end is numbered as a loop.
        filled = np.where(present[0], first, second), np.where(present[1], second, first)
        ends = _from_names(filled[0][kept], filled[1][kept])
        numbers = np.full((2, len(first)), -1)
        numbers[:, kept] = ends.first, ends.second
        numbers[~np.array(present)] = -1
        ends = replace(ends, first=numbers[0], second=numbers[1], is_edge=whole)
    if isinstance(ends.nodes, list) and not settings.literal and not settings.missing:
        words = [spelled(node) for node in ends.nodes if isinstance(node, str | int)]
        plan.review_names(list(dict.fromkeys(words)))
    return replace(ends, plan=plan)


def _is_present(column: NDArray[Any], settings: Settings) -> NDArray[Any]:
    absent = set(settings.missing_words)
    if column.dtype.kind in "iuf" and not absent:
        return np.asarray(column == column)
    return np.array(
        [not is_missing(it) and not (absent and str(it) in absent) for it in column.tolist()], bool
    )


def _from_names(first: NDArray[Any], second: NDArray[Any]) -> Ends:
    if first.dtype.kind in "iuf" and second.dtype.kind in "iuf":
        try:
            return from_ids(first, second)
        except ValueError:
            first, second = _as_objects(first), _as_objects(second)
    return from_pairs(zip(first.tolist(), second.tolist(), strict=True))


def _as_objects(column: NDArray[Any]) -> NDArray[Any]:
    """Negative and fractional numbers are names like any other, if they are exact."""
    if column.dtype.kind != "f":
        return column
    if np.abs(column).max(initial=0) > 2 ** (np.finfo(column.dtype).nmant + 1):
        raise ValueError(f"an id is too large to be exact as a {column.dtype}")
    return np.array([int(it) if it.is_integer() else it for it in column.tolist()], dtype=object)


def _from_matrix(table: Table, plan: _native.FramePlan, settings: Settings) -> Ends:
    has_side = plan.labels_on_side and not plan.uses_labels
    side = list(table.index) if plan.uses_labels else table.column(0).tolist() if has_side else None
    places = range(has_side, table.width - table.levels)
    top = None if table.labels is None else table.labels[places.start : places.stop]
    for labels in side, top:
        if labels is not None and len(set(map(spelled, labels))) != len(labels):
            raise ValueError("the matrix has a label twice")
    columns = [table.column(place) for place in places]
    cells = np.column_stack([_is_edge(column, plan, settings) for column in columns])
    row, column = np.nonzero(cells)
    if settings.where is not None and (np.column_stack(columns)[cells] == 0)[row != column].any():
        plan.doubt_zeros()
    square = cells.shape[0] == cells.shape[1] and not settings.expects_matrix
    if side is not None and top is not None and not settings.expects_matrix:
        symmetric = square and bool(cells.any() and (cells == cells.T).all())
        row_of = plan.match_labels(list(map(spelled, side)), list(map(spelled, top)), symmetric)
        square = row_of is not None
        column = column if row_of is None else np.array(row_of, dtype=np.int64)[column]
    if square:
        return Ends(row, column, side or top or range(table.height))
    return Ends(row, column, side or range(table.height), top or range(len(places)))


def _is_edge(column: NDArray[Any], plan: _native.FramePlan, settings: Settings) -> NDArray[Any]:
    if column.dtype.kind in "biufc" and settings.where is None:
        return np.asarray((column != 0) & ~np.isnan(column) & (column != np.inf))
    return np.frombuffer(plan.entries(_as_values(column), len(column)), bool)
