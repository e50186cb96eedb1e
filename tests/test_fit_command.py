import json

import pytest

from advisor.case.errors import InputError
from advisor.cli.fit import fit


def test_a_seat_as_json(capsys):
    fit("560", "m6", as_json=True)  # the FAG catalogue's own example
    assert json.loads(capsys.readouterr().out) == {
        "size_mm": 560,
        "class": "m6",
        "upper_um": 70,
        "lower_um": 26,
        "ring_lower_um": -50,
        "interference_max_um": 120,
        "interference_probable_um": 88.7,
        "interference_min_um": 26,
    }


def test_a_pair_as_json(capsys):
    fit("35", "H8/f7", as_json=True)  # Johnson Metall's closing example
    figures = json.loads(capsys.readouterr().out)
    assert figures["kind"] == "clearance"
    assert figures["clearance_um"] == {"min": 25, "mean": 57, "max": 89}
    assert figures["clearance_permille"] == pytest.approx({"min": 0.7, "mean": 1.6, "max": 2.5}, abs=0.05)


@pytest.mark.parametrize(
    ("size", "name", "words"),
    [
        ("90", "K7", ["89.975 to 90.010 mm", "25 µm interference"]),
        ("35 mm", "H7/p6", ["interference fit", "42 µm interference"]),
        ("1.375 in", "h6", ["34.909 to 34.925 mm"]),
        ("2000", "m6", ["not evaluated"]),
    ],
)
def test_text(capsys, size, name, words):
    fit(size, name)
    text = capsys.readouterr().out
    assert all(word in text for word in words), text


@pytest.mark.parametrize(("size", "name"), [("wide", "k6"), ("35", "f7/H8"), ("35", "H8/"), ("nan", "k6"), ("35", "")])
def test_bad_input(size, name):
    with pytest.raises(InputError):
        fit(size, name)
