"""Finds and reads scenario files: cases with an `expect` block."""

import os
import re
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from advisor.case.documents import MAX_BYTES, Document, parse_document, read_document
from advisor.case.encodings import decode
from advisor.case.errors import InputError
from advisor.case.files import file_error, opened, read_bytes
from advisor.case.models import Case
from advisor.case.reader import case_from_document
from advisor.case.spelling import folded
from advisor.suites.expect_faults import expect_faults

SUFFIXES = (".yaml", ".yml", ".json")
_EXPECT_BLOCK = re.compile(r"^expect:.*(?:\n(?:[ #].*)?$)*", re.MULTILINE)


@dataclass(frozen=True)
class Scenario:
    """`case` is None where the reader refuses it; `refusal` then holds why. `expect` is empty in a plain case."""

    case: Case | None
    expect: dict[str, Any]
    document: Document
    refusal: InputError | None = None


def scenario_files(paths: Sequence[Path]) -> list[Path]:
    """The files named, and those below the folders named, each once. Hidden files and baselines are passed over."""
    found: dict[Path, Path] = {}
    for path in paths:
        if not path.exists():
            raise file_error(path, "no such file or folder")
        files = _below(path) if path.is_dir() else [path]
        if not files:
            raise file_error(path, f"the folder holds no scenario ({', '.join('*' + end for end in SUFFIXES)})")
        for file in files:
            found.setdefault(file.resolve(), file)
    return list(found.values())


def _below(folder: Path) -> list[Path]:
    files = (file for file in folder.rglob("*") if file.suffix.lower() in SUFFIXES and file.is_file())
    visible = (file for file in files if not any(part.startswith(".") for part in file.relative_to(folder).parts))
    return sorted(file for file in visible if not _is_baseline(file))


def _is_baseline(file: Path) -> bool:
    with opened(file) as stream:
        return b'"baseline_format"' in stream.read(200)


def name_from(record: Path, file: Path) -> str:
    """A scenario's path from the folder of a file that lists it."""
    try:
        return Path(os.path.relpath(file.resolve(), record.resolve().parent)).as_posix()
    except ValueError:  # another drive
        return file.resolve().as_posix()


def read_scenario(path: Path) -> Scenario:
    """Raises InputError for a faulty `expect`. A faulty case is not raised, since the scenario may expect that."""
    case, refusal = None, None
    try:
        document = read_document(path)
    except InputError as error:
        document, refusal = _expect_alone(path, error), error
    else:
        try:
            case = case_from_document(document)
        except InputError as error:
            refusal = error
    data = document.data if isinstance(document.data, dict) else {}
    key = next((key for key in data if folded(key) == "expect"), None)
    if key is None:
        return Scenario(case, {}, document, refusal)
    if faults := expect_faults(data[key], case.positions if case else ()):
        raise InputError(*(document.problem(fault.cause, key, *fault.path[1:]) for fault in faults))
    expect = document.as_written(data[key], key) if "refused" in data[key] else data[key]
    return Scenario(case, expect, document, refusal)


def _expect_alone(path: Path, error: InputError) -> Document:
    """A scenario may expect its own YAML to be refused."""
    text = decode(read_bytes(path, MAX_BYTES), str(path)).replace("\r\n", "\n")
    block = _EXPECT_BLOCK.search(text)
    try:
        return parse_document("\n" * text.count("\n", 0, block.start()) + block[0] if block else "{}", str(path))
    except InputError:
        raise error from None
