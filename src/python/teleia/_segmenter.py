"""Splits texts."""

from __future__ import annotations

import json
import os
import re
from dataclasses import dataclass
from typing import Any, Iterable, Iterator, Literal

from . import _server
from ._options import Paths, absolute, options

_SURROGATE = re.compile("[\ud800-\udfff]")
# A lazy call reads ahead by at most so many texts, and stops at so many characters.
_BATCH_TEXTS = 256
_BATCH_SIZE = 1 << 18


@dataclass(frozen=True)
class Sentence:
    """A sentence or a chunk. Unless markup is stripped, its text is source[start:end]."""

    text: str
    start: int
    end: int
    kind: str | None = None
    """With markup: prose, heading, code and so on."""
    headings: tuple[str, ...] = ()
    """Those above a chunk of a text with markup."""
    language: str | None = None
    """What the language "auto" has found."""
    line: int | None = None
    """With line_numbers: the line on which it starts, from 1."""
    start_time: float | None = None
    """In subtitles: seconds."""
    end_time: float | None = None


class Segmenter:
    """Splits text into sentences. It can be shared by threads, and pickled.

    The arguments are the options of `teleia split`. Files are read at first use, in each process.
    """

    def __init__(self, lang: str | None = None, *, domain: str | None = None, rules: Paths = None,
                 abbreviations: Paths = None, unmarked: bool | None = None,
                 markup: Literal["none", "markdown", "html", "srt", "vtt"] | None = None, strip_markup: bool = False,
                 main_text: bool = False, line_breaks: Literal["blank", "every", "none"] | None = None,
                 quotes: Literal["split", "keep"] | None = None, min_length: int | None = None,
                 max_length: int | None = None, line_numbers: bool = False) -> None:
        self._files = [absolute(rules), absolute(abbreviations)]
        self._options = options(
            lang=lang, domain=domain, rules=self._files[0], abbreviations=self._files[1], unmarked=unmarked,
            no_unmarked=unmarked is False, markup=markup, strip_markup=strip_markup, main_text=main_text,
            line_breaks=line_breaks, quotes=quotes, min_length=min_length, max_length=max_length,
            line_numbers=line_numbers)
        self._gives_prose = strip_markup or markup in ("srt", "vtt")
        # A new segmenter reads a file again if that has changed.
        self._key = repr([(os.path.getmtime(file), os.path.getsize(file)) for files in self._files for file in files
                          if os.path.exists(file)])

    def __repr__(self) -> str:
        return f"<teleia.Segmenter {' '.join(self._options)}>"

    def split(self, text: str) -> list[Sentence]:
        """Returns the sentences of a text."""
        return self._run([text], [])[0]

    def chunks(self, text: str, size: int, *, overlap: int = 0, min_size: int = 0) -> list[Sentence]:
        """Packs whole sentences into chunks. With a max_length of no more than the size, none is larger."""
        return self._run([text], options(chunk=size, overlap=overlap, min_chunk=min_size))[0]

    def split_each(self, texts: Iterable[str]) -> Iterator[list[Sentence]]:
        """Yields the sentences of each text. It is lazy, and faster than a call for each."""
        return self._run_each(texts, [])

    def chunks_each(self, texts: Iterable[str], size: int, *, overlap: int = 0,
                    min_size: int = 0) -> Iterator[list[Sentence]]:
        """Yields the chunks of each text, likewise."""
        return self._run_each(texts, options(chunk=size, overlap=overlap, min_chunk=min_size))

    def _run_each(self, texts: Iterable[str], more: list[str]) -> Iterator[list[Sentence]]:
        if isinstance(texts, str):
            raise TypeError("Give an iterable of texts, or call split or chunks for one")
        batch: list[str] = []
        size = 0
        for text in texts:
            batch.append(text)
            size += len(text)
            if len(batch) == _BATCH_TEXTS or size >= _BATCH_SIZE:
                yield from self._run(batch, more)
                batch, size = [], 0
        if batch:
            yield from self._run(batch, more)

    def _run(self, texts: list[str], more: list[str]) -> list[list[Sentence]]:
        for text in texts:
            if not isinstance(text, str):
                raise TypeError(f"A text must be a str, not {type(text).__name__}")
        # Java would count two halves of a pair as one character, and Python counts them as two.
        records = _SURROGATE.sub("\ufffd", "".join('{"text":%s}\n' % json.dumps(text, ensure_ascii=False)
                                                   for text in texts))
        output = _server.run(["split", "--field=text", "--per-record", "--encoding=UTF-8", *self._options, *more],
                             records.encode(), self._key)
        return [[self._sentence(text, fields) for fields in json.loads(line)["sentences"]]
                for text, line in zip(texts, output.splitlines())]

    def _sentence(self, text: str, fields: dict[str, Any]) -> Sentence:
        start, end = fields["start"], fields["end"]
        return Sentence(fields["text"] if self._gives_prose else text[start:end], start, end, fields.get("kind"),
                        tuple(fields.get("headings", ())), fields.get("language"), fields.get("line"),
                        fields.get("start_time"), fields.get("end_time"))
