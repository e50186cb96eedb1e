"""Text that is safe to put in a document, whoever wrote it."""

import re

# Control characters, direction overrides, lone surrogates and the two code points that XML forbids.
_UNPRINTABLE = re.compile("[\x00-\x08\x0b-\x1f\x7f-\x9f\u2028-\u202e\u2066-\u2069\ud800-\udfff\ufffe\uffff]")


def printable(text: str) -> str:
    """The text with a space for each character that could steer its reader. Line breaks and tabs stay."""
    return _UNPRINTABLE.sub(" ", text)


def one_line(text: str) -> str:
    return re.sub(r"[ \t\n]+", " ", printable(text)).strip()
