import pytest

from advisor.report.units import localise, quantity


def plain(text):
    return text.replace("\u00a0", " ")


@pytest.mark.parametrize(
    ("value", "unit", "si", "us"),
    [
        (31759.26, "h", "31 800 h", "31 800 h"),
        (4448.22, "N", "4.45 kN", "1000 lbf"),
        (1000, "N", "1 kN", "225 lbf"),
        (250, "N", "250 N", "56.2 lbf"),
        (45, "mm", "45 mm", "1.7717 in"),
        (34.925, "mm", "34.925 mm", "1.375 in"),
        (-18, "µm", "−18 µm", "−0.00071 in"),
        (100, "°C", "100 °C", "212 °F"),
        (10, "K", "10 K", "18 °F"),
        (1475, "r/min", "1475 r/min", "1475 rpm"),
        (1, "MPa", "1 MPa", "145 psi"),
        (1, "m/s", "1 m/s", "197 ft/min"),
        (2.346, "", "2.35", "2.35"),
        (0, "N", "0 N", "0 lbf"),
    ],
)
def test_a_quantity_is_rounded_in_both_systems(value, unit, si, us):
    assert plain(quantity(value, unit)) == si
    assert plain(quantity(value, unit, "us")) == us


@pytest.mark.parametrize(
    ("si", "us"),
    [
        ("It carries 4.45 kN at 80 °C.", "It carries 1000 lbf at 176 °F."),
        ("12\u00a0000 N for 20\u00a0000 h", "2700 lbf for 20 000 h"),
        ("from −40 to 100 °C", "from −40 to 212 °F"),
        ("between 25.4 and 50.8 mm", "between 1 and 2 in"),
        ("25.4 × 50.8 × 12.7 mm", "1 × 2 × 0.5 in"),
        ("k6 is +18/+2 µm", "k6 is +0.00071/+0.00008 in"),
        ("22 mm²/s, 113 N·mm", "22 cSt, 1 lbf·in"),
    ],
)
def test_a_sentence_is_converted(si, us):
    assert plain(localise(si, "us")) == us
    assert localise(si, "si") == si


@pytest.mark.parametrize(
    "text", ["22216 K", "1206 K", "35 H8/f7", "40 K7", "50 g6", "2 NU 310", "6008-2Z/C3", "500 mm/min", "3 greases"]
)
def test_designations_and_other_units_stay(text):
    assert localise(text, "us") == text


def test_a_named_designation_stays_though_it_reads_as_a_force():
    assert localise("6210 N carries 250 N", "us", keep=["6210 N"]) == "6210 N carries 56.2 lbf"
