"""The finished rows of a running batch, kept on disk so that an interrupted run can go on."""

import json
import sys
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path
from typing import BinaryIO

from advisor.case.files import file_error
from advisor.suites.batch_output import Value

_MARK = b"bearing-advisor batch "


class Journal:
    """A line that says what the rows were worked out from, then one line of JSON for each row, in order."""

    def __init__(self, stream: BinaryIO, fingerprint: str) -> None:
        self._stream = stream
        self._heading = _MARK + fingerprint.encode() + b"\n"
        stream.seek(0)
        first = stream.readline(len(self._heading))
        self.outdated = bool(first) and first != self._heading
        self.kept = 0
        end = 0
        if first == self._heading:
            end = stream.tell()
            for line in iter(stream.readline, b""):
                if not _is_whole(line):
                    break
                self.kept, end = self.kept + 1, stream.tell()
        stream.seek(end)
        stream.truncate()
        if not end:
            stream.write(self._heading)
            stream.flush()

    def add(self, rows: Sequence[Sequence[Value]]) -> None:
        self.kept += len(rows)
        try:
            self._stream.write(b"".join(json.dumps(row).encode() + b"\n" for row in rows))
            self._stream.flush()
        except OSError as error:
            raise file_error(self._stream.name, f"cannot be written: {error.strerror}") from None

    def rows(self) -> Iterator[list[Value]]:
        self._stream.seek(len(self._heading))
        return map(json.loads, self._stream)


def journal_path(output: Path) -> Path:
    return output.with_name(f"{output.name}.partial")


@contextmanager
def journal_for(output: Path, fingerprint: str) -> Iterator[Journal]:
    """The journal beside the output. It stays only if an error ends the block with rows in it."""
    path = journal_path(output)
    try:
        stream = open(path, "a+b")  # noqa: SIM115
    except OSError as error:
        raise file_error(path, f"cannot be written: {error.strerror}") from None
    with stream:
        _lock(stream, output)
        stream.seek(0)
        if not _MARK.startswith(stream.read(len(_MARK))):
            raise file_error(path, "this name is needed for the batch's progress, but another file has it")
        journal = Journal(stream, fingerprint)
        try:
            yield journal
        except BaseException:
            if not journal.kept:
                stream.close()
                path.unlink(missing_ok=True)
            raise
    path.unlink(missing_ok=True)


def _is_whole(line: bytes) -> bool:
    try:
        return line.endswith(b"\n") and isinstance(json.loads(line), list)
    except ValueError:
        return False


def _lock(stream: BinaryIO, output: Path) -> None:
    """Held until the file is closed or the process ends. A file system without locks goes without."""
    try:
        if sys.platform == "win32":
            import msvcrt

            stream.seek(0)
            msvcrt.locking(stream.fileno(), msvcrt.LK_NBLCK, 1)
        else:
            import fcntl

            fcntl.lockf(stream, fcntl.LOCK_EX | fcntl.LOCK_NB)
    except (BlockingIOError, PermissionError):
        raise file_error(output, "another batch is writing this file now") from None
    except OSError:
        pass
