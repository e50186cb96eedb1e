import pytest

from advisor.case.errors import InputError
from advisor.case.files import write_whole, writing_whole


def test_an_existing_file_is_replaced_only_when_asked(tmp_path):
    path = tmp_path / "out"
    write_whole(path, b"first", replace=False)
    with pytest.raises(InputError, match="exists already"):
        write_whole(path, b"second", replace=False)
    assert path.read_bytes() == b"first"
    write_whole(path, b"third", replace=True)
    assert path.read_bytes() == b"third"


def test_an_interrupted_write_leaves_the_old_file_and_nothing_else(tmp_path):
    path = tmp_path / "out"
    path.write_bytes(b"old")
    with pytest.raises(KeyboardInterrupt), writing_whole(path, replace=True) as stream:
        stream.write(b"half")
        raise KeyboardInterrupt
    assert [(item.name, item.read_bytes()) for item in tmp_path.iterdir()] == [("out", b"old")]


def test_a_link_and_the_permissions_survive(tmp_path):
    target, link = tmp_path / "target", tmp_path / "link"
    target.write_bytes(b"old")
    target.chmod(0o600)
    link.symlink_to(target)
    write_whole(link, b"new", replace=True)
    assert (link.is_symlink(), target.read_bytes(), target.stat().st_mode & 0o777) == (True, b"new", 0o600)


def test_places_that_cannot_be_written(tmp_path):
    with pytest.raises(InputError, match="does not exist"):
        write_whole(tmp_path / "absent" / "out", b"", replace=True)
    with pytest.raises(InputError, match="a folder"):
        write_whole(tmp_path, b"", replace=True)
