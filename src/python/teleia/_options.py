"""Turns keyword arguments into the options of the command."""

from __future__ import annotations

import os
from typing import Iterable, Union

Path = Union[str, "os.PathLike[str]"]
Paths = Union[Path, Iterable[Path], None]


def absolute(paths: Paths) -> list[str]:
    """The server has a working directory of its own, and so may a process that unpickles a segmenter."""
    if paths is None:
        return []
    return [os.path.abspath(path) for path in ([paths] if isinstance(paths, (str, os.PathLike)) else paths)]


def options(**values: str | int | bool | list[str] | None) -> list[str]:
    """True gives a flag alone, a list gives the option for each item, and None or False gives nothing."""
    arguments: list[str] = []
    for name, value in values.items():
        flag = "--" + name.replace("_", "-")
        if value is True:
            arguments.append(flag)
        elif isinstance(value, list):
            arguments += [f"{flag}={item}" for item in value]
        elif value is not None and value is not False:
            arguments.append(f"{flag}={value}")
    return arguments
