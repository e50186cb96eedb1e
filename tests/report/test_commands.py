import os
import sys

import networkx as nx
import pytest

from advisor.cli import main

# A 6210 lasts 7766 h here; the smaller 6010 (C about 22 kN) lasts under 2000 h.
CASE = "name: Fan\nspeed: 1450 rpm\nlife: 5000 h\npositions:\n  A: {bore: 50 mm, radial_load: 4 kN}\n"


@pytest.fixture
def run(tmp_path, monkeypatch, capsys):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "case.yaml").write_text(CASE)

    def command(*arguments):
        monkeypatch.setattr(sys, "argv", ["bearing-advisor", *arguments])
        with pytest.raises(SystemExit) as stop:
            main()
        printed = capsys.readouterr()
        return stop.value.code, (printed.out + printed.err).replace("\u00a0", " ")

    return command


def flowing(text):
    return " ".join(text.split())


@pytest.mark.parametrize(("name", "start"), [("r.HTML", b"<!DOCTYPE"), ("r.md", b"# Fan"), ("r.pdf", b"%PDF")])
def test_the_ending_chooses_the_format(run, tmp_path, name, start):
    assert run("report", "case.yaml", "-o", name) == (0, f"Wrote {name}.\n")
    assert (tmp_path / name).read_bytes().startswith(start)


def test_a_case_without_a_design_gets_its_report_and_exit_1(run, tmp_path):
    (tmp_path / "case.yaml").write_text(CASE.replace("4 kN", "4000 kN"))
    assert run("report", "case.yaml", "-o", "r.md") == (1, "Wrote r.md; there is no design.\n")
    assert "No design" in (tmp_path / "r.md").read_text(encoding="utf-8")


@pytest.mark.parametrize(("name", "words"), [("r.docx", ".html, .pdf or .md"), ("no/r.md", "does not exist")])
def test_a_bad_output_is_refused(run, tmp_path, name, words):
    code, text = run("report", "case.yaml", "-o", name)
    assert (code, words in text, os.listdir(tmp_path)) == (2, True, ["case.yaml"])


def test_a_failed_write_leaves_the_earlier_report_whole(run, tmp_path, monkeypatch):
    def disk_full(_):
        raise OSError(28, "No space left on device")

    (tmp_path / "r.md").write_text("earlier")
    monkeypatch.setattr(os, "fsync", disk_full)
    code, text = run("report", "case.yaml", "-o", "r.md")
    assert (code, "No space left" in text) == (2, True)
    assert (tmp_path / "r.md").read_text() == "earlier"
    assert sorted(os.listdir(tmp_path)) == ["case.yaml", "r.md"]


def test_what_if_shows_the_new_size_and_why_the_old_one_falls(run):
    code, text = run("what-if", "case.yaml", "A.radial_load=6 kN")
    assert code == 0
    assert "positions.A.radial_load: 4 kN → 6 kN" in text
    assert "A bearing: 6210" in text
    # (35.1/6)^3 · 10^6/(60 · 1450) = 2301 h
    assert "now fails. A: Rating life: 2300 h; at least 5000 h is needed. [capacity.basic-life]" in flowing(text)


def test_what_if_names_the_rules_behind_another_fit(run):
    _, text = run("what-if", "case.yaml", "rotating_ring=outer")
    now, before = flowing(text).split("Rules that now decide")[1].split("Rules that no longer do")
    assert "A fits:" in text
    assert "A loose outer ring under a travelling load creeps" in now
    assert "A loose inner ring under a travelling load creeps" in before


def test_what_if_on_a_review_shows_the_margin_and_exits_1(run, tmp_path):
    (tmp_path / "case.yaml").write_text(CASE.replace("bore: 50 mm", 'bearing: {designation: "6210", C: 35.1 kN}'))
    code, text = run("what-if", "case.yaml", "speed=2900", "--units", "us")
    assert code == 1
    assert "Rating life at A: 1.55 → 0.777 FAILED" in text  # 7766/5000, and half of it


def test_what_if_says_when_nothing_changes(run):
    assert "stay as they are" in run("what-if", "case.yaml", "name=")[1]


@pytest.mark.parametrize(
    ("changes", "words"),
    [
        (["speed"], "not KEY=VALUE"),
        (["sped=3"], "speed"),
        (["speed=fast"], "speed"),
        (["A.radial_load=4000"], "unit"),
        (["A.bore=40", "positions.A.bore=45"], "changed twice"),
        (["A.types=[tapered"], "positions.A.types"),
    ],
)
def test_what_if_refuses_a_bad_change(run, changes, words):
    code, text = run("what-if", "case.yaml", *changes)
    assert (code, words in text) == (2, True)


def test_why_exports_a_part_of_the_graph_or_all_of_it(run):
    whole, part, top = (
        nx.parse_graphml(run("why", "case.yaml", *more, "--format", "graphml")[1])
        for more in ([], ["A.shaft_fit"], ["A.shaft_fit", "--depth", "1"])
    )
    assert len(whole) > len(part) > len(top) == 2
    assert nx.is_directed_acyclic_graph(whole)
    assert [part.nodes[node]["label"] for node in part if not part.out_degree(node)] == ["Shaft fit"]
    assert run("why", "case.yaml")[0] == 2


def test_exports_and_look_ups_follow_the_units(run):
    assert "899 lbf" in run("why", "case.yaml", "A.P_N", "--format", "dot", "--units", "us")[1]
    assert run("why-not", "case.yaml", "6010", "--format", "mermaid")[1].startswith("flowchart LR")
    assert "+0.00071 / +0.00008 in" in run("fit", "50", "k6", "--units", "us")[1]
    assert "d 1.9685 in" in run("catalogue", "show", "6210", "--units", "us")[1]
