"""What `prefer=` takes, as a list with one entry for each preference."""

from collections.abc import Iterable
from numbers import Number
from typing import Any

from . import _native
from ._adapters import is_instance
from ._options import Settings
from ._weights import attribute, has_attributes


def preferences_of(graph: Any, settings: Settings) -> list[Any]:
    """A lone one need not be in a list. The whole name of an attribute becomes an expression."""
    prefer = settings.prefer
    if prefer is None:
        return []
    if not isinstance(prefer, list | tuple) or any(isinstance(item, Number) for item in prefer):
        prefer = [prefer]
    return [
        f"`{item}`" if isinstance(item, str) and _has(graph, settings, item) else item
        for item in prefer
    ]


def is_read_with_graph(item: Any, graph: Any, settings: Settings) -> bool:
    """The library knows the attributes of a file and of a table, but not those of an object."""
    if not isinstance(item, str):
        return False
    if not has_attributes(graph):
        return True
    names = _native.names_in_preference(item)
    return settings.vertices is not None and not all(
        _has_own(graph, name) and name not in _columns(settings) for name in names
    )


def _has(graph: Any, settings: Settings, name: str) -> bool:
    return name in _columns(settings) or _has_own(graph, name)


def _columns(settings: Settings) -> Iterable[Any]:
    is_frame = is_instance(settings.vertices, "pandas", "DataFrame")
    return list(settings.vertices.columns) if is_frame else ()


def _has_own(graph: Any, name: str) -> bool:
    try:
        return has_attributes(graph) and bool(attribute(graph, name))
    except _native.InputError:
        return False
