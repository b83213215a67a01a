"""Frames, records and wide arrays. The library judges their first rows as it would a file's."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Any

import numpy as np
from numpy.typing import NDArray

from . import _native
from ._ends import Ends, from_ids, from_pairs, is_missing, two_sided
from ._options import Settings
from ._remarks import Remarks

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
    index: list[Any] | None = None

    @staticmethod
    def of_frame(frame: Any) -> Table:
        def column(place: int) -> NDArray[Any]:
            series = frame.iloc[:, place]
            plain = isinstance(series.dtype, np.dtype) and series.dtype.kind in "biuf"
            return np.asarray(series if plain else series.astype(object))

        def head(count: int) -> list[list[Any]]:
            return list(frame.iloc[:count].to_numpy(dtype=object).tolist())

        counts = frame.index.dtype.kind in "iu" and (frame.index == np.arange(len(frame))).all()
        height, width = frame.shape
        labels = list(frame.columns)
        reordered = (
            height == width and set(labels) == set(range(width)) and labels != sorted(labels)
        )
        index = None if counts and not reordered else frame.index
        return Table(height, width, labels, column, head, index)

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


def from_table(table: Table, settings: Settings, remarks: Remarks) -> Ends:
    if table.width < 2 and settings.format != "matrix":
        raise ValueError("a table needs two columns, for the ends of its edges")
    if settings.columns is not None:
        places = _places_of(settings.columns, table)
        settings = replace(settings, columns=[place + 1 for place in places])
    plan = _plan(table, settings, with_index=False)
    if table.index is not None and settings.columns is None:
        # The index may label a matrix, but is never an end.
        indexed = _plan(table, settings, with_index=True)
        if not isinstance(indexed, ValueError) and indexed.shape == "matrix":
            remarks.add(indexed)
            return _from_matrix(table, list(table.index), 0, settings, remarks)
    if isinstance(plan, ValueError):
        raise plan
    remarks.add(plan)
    if plan.shape == "matrix":
        side = table.column(0).tolist() if plan.labels_on_side else None
        return _from_matrix(table, side, int(plan.labels_on_side), settings, remarks)
    if plan.shape == "lists":
        neighbors = np.concatenate([table.column(place) for place in range(1, table.width)])
        return _from_columns(
            np.tile(table.column(0), table.width - 1), neighbors, settings, remarks
        )
    first, second = map(table.column, plan.ends)
    types = None if plan.type_column is None else table.column(plan.type_column)
    return _from_columns(first, second, settings, remarks, types)


def _plan(table: Table, settings: Settings, with_index: bool) -> _native.FramePlan | ValueError:
    count = min(table.height, _SAMPLED_ROWS, max(_SAMPLED_CELLS // table.width, 4))
    header = [] if table.labels is None else list(map(_spelled, table.labels))
    rows = [list(map(_spelled, row)) for row in table.head(count)]
    if with_index and table.index is not None:
        header = ["", *header]
        rows = [
            [_spelled(label), *row] for label, row in zip(table.index[:count], rows, strict=True)
        ]
    try:
        return _native.plan_frame(
            header, rows, count == table.height, settings.expects_matrix, settings.for_reading()
        )
    except _native.InputError as error:
        return error


def _spelled(cell: object) -> str:
    if type(cell) is int:
        return str(cell)
    return "" if is_missing(cell) else str(cell).encode(errors="replace").decode()


def _places_of(columns: Sequence[str | int], table: Table) -> list[int]:
    labels = table.labels or []

    def by_number(column: str | int) -> int:
        if isinstance(column, int) and 1 <= column <= table.width:
            return column - 1
        folded = [str(label).lower() for label in labels]
        if str(column).lower() not in folded:
            raise ValueError(f"the table has no column {column!r}")
        return folded.index(str(column).lower())

    places = [labels.index(column) if column in labels else by_number(column) for column in columns]
    if places[0] == places[1]:
        # One was taken as a label and the other as a number from 1.
        places = list(map(by_number, columns))
    return places


def _from_columns(
    first: NDArray[Any],
    second: NDArray[Any],
    settings: Settings,
    remarks: Remarks,
    types: NDArray[Any] | None = None,
) -> Ends:
    present = [_is_present(column, settings) for column in (first, second)]
    whole = present[0] & present[1]
    if whole.all():
        ends = _from_names(first, second)
    else:
        # A row with one end declares it, so it goes in as a loop, which is then taken out.
        kept = present[0] | present[1]
        filled = np.where(present[0], first, second), np.where(present[1], second, first)
        ends = _from_names(filled[0][kept], filled[1][kept], declared=True)
        alone = ends.first[~present[1][kept]].tolist(), ends.first[~present[0][kept]].tolist()
        ends = replace(
            ends, first=ends.first[whole[kept]], second=ends.second[whole[kept]], alone=alone
        )
        remarks.notes.append("Rows with an empty end declared only the other vertex.")
    if isinstance(ends.nodes, list) and not settings.literal and not settings.missing:
        words = [_spelled(node) for node in ends.nodes if isinstance(node, str | int)]
        remarks.add(_native.review_frame_names(list(dict.fromkeys(words))))
    if types is None or types.dtype.kind not in "OU":
        return ends
    spelled, kind_of = np.unique(types[whole].astype(str), return_inverse=True)
    both_ways = np.array(
        [_native.is_undirected_word(word) for word in spelled.tolist()], dtype=bool
    )
    return replace(ends, undirected=both_ways[kind_of])


def _is_present(column: NDArray[Any], settings: Settings) -> NDArray[Any]:
    absent = set(settings.missing_words)
    if column.dtype.kind in "iuf" and not absent:
        return np.asarray(column == column)
    return np.array(
        [not is_missing(it) and not (absent and str(it) in absent) for it in column.tolist()], bool
    )


def _from_names(first: NDArray[Any], second: NDArray[Any], declared: bool = False) -> Ends:
    if first.dtype.kind in "iuf" and second.dtype.kind in "iuf":
        try:
            ends = from_ids(first, second)
        except ValueError:
            first, second = _as_objects(first), _as_objects(second)
        else:
            if not declared or ends.declared:
                return ends
            first, second = ends.first, ends.second
    return from_pairs(zip(first.tolist(), second.tolist(), strict=True))


def _as_objects(column: NDArray[Any]) -> NDArray[Any]:
    """Negative and fractional numbers are names like any other, if they are exact."""
    if column.dtype.kind != "f":
        return column
    if np.abs(column).max(initial=0) > 2 ** (np.finfo(column.dtype).nmant + 1):
        raise ValueError(f"an id is too large to be exact as a {column.dtype}")
    return np.array([int(it) if it.is_integer() else it for it in column.tolist()], dtype=object)


def _from_matrix(
    table: Table, side: list[Any] | None, left: int, settings: Settings, remarks: Remarks
) -> Ends:
    cells = np.column_stack([_is_edge(table.column(place)) for place in range(left, table.width)])
    top = None if table.labels is None else table.labels[left:]
    for labels in side, top:
        if labels is not None and len(set(map(_spelled, labels))) != len(labels):
            raise ValueError("the matrix has a label twice")
    row, column = np.nonzero(cells)
    square = cells.shape[0] == cells.shape[1] and not settings.expects_matrix
    if side is not None and top is not None and not settings.expects_matrix:
        symmetric = square and bool(cells.any() and (cells == cells.T).all())
        row_of, found = _native.match_frame_labels(
            list(map(_spelled, side)), list(map(_spelled, top)), symmetric
        )
        remarks.add(found)
        square = row_of is not None
        column = column if row_of is None else np.array(row_of, dtype=np.int64)[column]
    if square:
        return Ends(row, column, side or top or range(table.height), alone=None)
    return two_sided(row, column, side or range(table.height), top or range(cells.shape[1]))


def _is_edge(column: NDArray[Any]) -> NDArray[Any]:
    if column.dtype.kind in "biufc":
        return np.asarray((column != 0) & ~np.isnan(column) & (column != np.inf))
    entries = [_native.entry_of(_spelled(cell)) for cell in column.tolist()]
    if None in entries:
        raise ValueError(f"the matrix holds {column[entries.index(None)]!r}, which is no number")
    return np.array(entries, dtype=bool)
