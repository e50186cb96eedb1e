"""Reading and writing whole files, with faults as InputError."""

import os
import shutil
import stat
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import BinaryIO

from advisor.case.errors import InputError, Problem

FilePath = str | os.PathLike[str]
MEGABYTE = 1_000_000


def file_error(path: FilePath, cause: str, line: int | None = None) -> InputError:
    return InputError(Problem(cause, file=os.fspath(path), line=line))


def too_large(path: FilePath, limit: int) -> InputError:
    return file_error(path, f"the file is larger than the limit of {limit / MEGABYTE:g} MB")


@contextmanager
def opened(path: FilePath) -> Iterator[BinaryIO]:
    """The file, open for reading bytes."""
    if "\0" in os.fspath(path):
        raise file_error(path, "this is not a file name")
    if os.path.isdir(path):
        raise file_error(path, "this is a folder, not a file")
    try:
        with open(path, "rb") as stream:
            yield stream
    except FileNotFoundError:
        raise file_error(path, "no such file") from None
    except OSError as error:
        raise file_error(path, f"cannot be read: {error.strerror or error}") from None


def read_bytes(path: FilePath, limit: int) -> bytes:
    with opened(path) as stream:
        content = stream.read(limit + 1)
    if len(content) > limit:
        raise too_large(path, limit)
    return content


def check_writable(path: FilePath, replace: bool) -> None:
    """Refuses now what writing would refuse later, so that no work is done in vain."""
    if "\0" in os.fspath(path):
        raise file_error(path, "this is not a file name")
    if os.path.isdir(path):
        raise file_error(path, "this is a folder, not a file")
    if not os.path.isdir(Path(path).parent):
        raise file_error(path, f"the folder {Path(path).parent} does not exist")
    if not replace and os.path.lexists(path):
        raise file_error(path, "the file exists already, and is left as it is")
    if os.path.exists(path) and not os.access(path, os.W_OK):
        raise file_error(path, "the file is read-only")


@contextmanager
def writing_whole(path: FilePath, replace: bool) -> Iterator[BinaryIO]:
    """A stream whose content takes the file's place only when the block ends without an error."""
    check_writable(path, replace)
    try:
        if os.path.exists(path) and not stat.S_ISREG(os.stat(path).st_mode):  # a pipe or device is not replaced
            with open(path, "wb") as stream:
                yield stream
            return
        target = Path(os.path.realpath(path))
        draft = target.with_name(f".{target.name[:60]}.{os.urandom(4).hex()}.tmp")
        try:
            with open(draft, "xb") as stream:
                yield stream
                stream.flush()
                os.fsync(stream.fileno())
            check_writable(path, replace)
            if target.exists():
                shutil.copymode(target, draft)
            os.replace(draft, target)
        finally:
            draft.unlink(missing_ok=True)
    except OSError as error:
        raise file_error(path, f"cannot be written: {error.strerror or error}") from None


def write_whole(path: FilePath, content: bytes, replace: bool) -> None:
    """Writes all of the content or nothing. Without `replace`, an existing file is refused."""
    with writing_whole(path, replace) as stream:
        stream.write(content)
