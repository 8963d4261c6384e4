"""Finds where sentences end.

    for sentence in teleia.Segmenter("en").split(text):
        print(sentence.start, sentence.end, sentence.text)
"""

from ._errors import TeleiaError, TeleiaWarning
from ._learn import learn
from ._segmenter import Segmenter, Sentence

__all__ = ["Segmenter", "Sentence", "TeleiaError", "TeleiaWarning", "learn"]
