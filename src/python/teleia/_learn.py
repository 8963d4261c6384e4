"""Learns rules."""

from __future__ import annotations

from typing import Iterable, Literal

from . import _server
from ._options import Path, Paths, absolute, options
from ._segmenter import Segmenter


def learn(corpus: Paths, output: Path, *, sentences: Iterable[str] | None = None, lang: str | None = None,
          method: Literal["one-pass", "paper", "tbl"] | None = None, marks: str | None = None, raw: Paths = None,
          abbreviations: Paths = None, unmarked: bool = False, column: str | None = None) -> Segmenter:
    """Learns as `teleia learn` does, writes the rule file, and returns a segmenter with those rules.

    The corpus is one or more files or folders of marked text. Sentences, in their order in the text, may stand in
    for it or add to it.
    """
    lines = "".join(" ".join(sentence.splitlines()) + "\n" for sentence in sentences or ())
    files = absolute(corpus) + (["-"] if sentences is not None else [])
    _server.run(["learn", *files, *options(output=absolute(output), lang=lang, method=method, marks=marks,
                                           raw=absolute(raw), abbreviations=absolute(abbreviations),
                                           unmarked=unmarked, column=column)], lines.encode(), warns=False)
    return Segmenter(rules=output)
