import csv
import os
import signal
import socket
import subprocess
import sys
import time
from pathlib import Path

import openpyxl
import pytest

from advisor import InputError, load_catalogue, load_rules
from advisor.suites import batch_results, batch_workers
from advisor.suites.batch import run_batch
from advisor.suites.batch_workers import WorkersLost, on_cores

HEADINGS = "name,speed (rpm),life (h),positions.A.radial_load (kN),positions.A.bearing,positions.A.bearing.C (kN)\n"
COMMAND = [sys.executable, "-c", "from advisor.cli import main; main()", "batch"]
HOUSE_RULE = """\
rules:
- {id: house.warm-hall, then: {assume: {temperature: 77}}, priority: 5, because: Our hall is warm., source: house}
"""
STOCK = "designation,d (mm),D (mm),B (mm),C (kN),C0 (kN)\n6008,40,68,15,20,11\n"


def life(rating_kn, load_kn, speed):
    return (rating_kn / load_kn) ** 3 * 1e6 / (60 * speed)


def shafts(count):
    return HEADINGS + "".join(f"S{n},{1000 + n},1000,1.2,6008,17\n" for n in range(count))


def run(folder, text=None, output="out.csv", **options):
    if text is not None:
        (folder / "in.csv").write_text(text, encoding="utf-8")
    options = {"rules": load_rules(), "catalogue": load_catalogue([]), "jobs": 1} | options
    return run_batch(folder / "in.csv", folder / output, **options)


def results(folder, name="out.csv"):
    with open(folder / name, encoding="utf-8-sig", newline="") as stream:
        return list(csv.DictReader(stream))


def stop_after(count):
    def watch(progress):
        if progress.done >= count:
            raise KeyboardInterrupt

    return watch


def own_knowledge(folder):
    (folder / "pack").mkdir()
    (folder / "pack" / "house.yaml").write_text(HOUSE_RULE)
    (folder / "stock.csv").write_text(STOCK)
    return ["--rules", folder / "pack", "--catalogue", folder / "stock.csv"]


def test_every_row_is_answered_in_its_place(tmp_path):
    rows = ["good,1440,1000,1.2,6008,17", "slip,fast,1000,1.2,6008,", "", "weak,1440,90000,1.2,6008,17"]
    rows += ["split,1440,1000,1,2,6008,17", "unknown,1440,1000,1.2,9X9,", "open,1440,1000,1200 N,,"]
    run(tmp_path, HEADINGS + "\n".join(rows))
    found = results(tmp_path)
    assert [(row["row"], row["name"], row["status"], row["mode"]) for row in found] == [
        ("2", "good", "ok", "check"),
        ("3", "slip", "refused", ""),
        ("5", "weak", "fail", "check"),
        ("6", "split", "refused", ""),
        ("7", "unknown", "refused", ""),
        ("8", "open", "ok", "advise"),
    ]
    assert float(found[0]["A.L10h_h"]) == pytest.approx(life(17, 1.2, 1440), rel=1e-5)
    assert found[1]["message"] == "speed: 'fast' is not a number"
    assert "life" in found[2]["message"]
    assert found[5]["A.radial_load_N"] == "1200"
    assert sorted(path.name for path in tmp_path.iterdir()) == ["in.csv", "out.csv"]


def test_semicolons_a_title_and_loose_headings_give_the_same(tmp_path):
    run(tmp_path, shafts(1))
    loose = (
        "Hall 3\n\n Name ;SPEED [r/min];Life;Positions.A.Radial load (kN);positions.a.bearing;positions.A.bearing.C\n"
    )
    run(tmp_path, loose + "S0; 1 000 ;1000;1,2;6008;17 kN\n", output="loose.csv")
    assert results(tmp_path, "loose.csv") == [row | {"row": "4"} for row in results(tmp_path)]


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("positions.A.bore;positions.A.radial_load (kN)\n40,5;1.200", "as 1200 kN or as 1.2 kN"),
        ("positions.A.bore,name\n#REF!,x", "spreadsheet error"),
        ("positions.A.bore,,name\n40,7,x", "without a heading"),
        ("positions.A.bore,duty.1.share,duty.3.share,duty.3.speed\n40,50 %,50 %,x", "duty.3.speed: 'x'"),
        ("positions.A.bore,duty.0.radial_load,duty.0.radial_load.A\n40,1 kN,2 kN", "keep one of the two"),
    ],
)
def test_a_row_that_could_be_misread_is_refused(tmp_path, text, words):
    run(tmp_path, text)
    [row] = results(tmp_path)
    assert row["status"] == "refused"
    assert words in row["message"]


@pytest.mark.parametrize(
    ("headings", "words"),
    [
        ("sped,positions.A.bore", "in.csv:1: sped: unknown key; did you mean speed"),
        ("speed (kN),positions.A.bore", "'kN' is not a unit of this key"),
        ("speed,Speed (Hz),positions.A.bore", "repeated"),
        ("duty,positions.A.bore", "as duty.0.share"),
        ("positions.A,speed", "as positions.A.bore"),
        ("speed,life", "no heading states a position"),
    ],
)
def test_a_heading_that_is_not_understood_stops_the_batch(tmp_path, headings, words):
    with pytest.raises(InputError, match=words):
        run(tmp_path, f"{headings}\n1,2\n")
    assert [path.name for path in tmp_path.iterdir()] == ["in.csv"]


def test_units_may_stand_in_a_row_of_their_own(tmp_path):
    run(tmp_path, "name,speed,positions.A.radial_load,positions.A.bearing\n-,Hz,[kN],\nx,25,2,6008\n")
    [row] = results(tmp_path)
    assert float(row["A.L10h_h"]) == pytest.approx(life(16.8, 2, 1500), rel=1e-5)


def test_a_workbook_s_numbers_have_one_reading(tmp_path):
    book = openpyxl.Workbook()
    book.active.append(["speed (rpm)", "reliability", "positions.A.radial_load (N)", "positions.A.bearing"])
    book.active.append([1000, 0.9, 1200.125, 6008])
    book.active["B2"].number_format = "0%"
    book.save(tmp_path / "in.xlsx")
    run_batch(tmp_path / "in.xlsx", tmp_path / "out.xlsx", rules=load_rules(), catalogue=load_catalogue([]))
    row = dict(zip(*openpyxl.load_workbook(tmp_path / "out.xlsx").active.values, strict=True))
    assert (row["status"], row["A.designation"]) == ("ok", "6008")
    assert row["A.radial_load_N"] == pytest.approx(1200.125, rel=1e-5)


def test_no_cell_can_act_as_a_formula(tmp_path):
    names = ["=1+1", "+1", "-1+1", "@SUM(A1)", "a;=1+1", "\x1b=1"]
    text = "name,#own,positions.A.bore\n" + "".join(f"{name},{name},x\n" for name in names)
    run(tmp_path, text)
    safe = ["'=1+1", "'+1", "'-1+1", "'@SUM(A1)", "a;'=1+1", "' =1"]
    assert [(row["name"], row["#own"]) for row in results(tmp_path)] == list(zip(safe, safe, strict=True))
    run(tmp_path, output="out.xlsx")
    sheet = openpyxl.load_workbook(tmp_path / "out.xlsx").active
    assert [cell.value for cell in sheet["B"][1:6]] == names[:5]
    assert {cell.data_type for row in sheet for cell in row} == {"s", "n"}


def test_only_earlier_results_are_replaced_unasked(tmp_path):
    run(tmp_path, shafts(1))
    assert run(tmp_path, shafts(2)).done == len(results(tmp_path)) == 2
    (tmp_path / "out.csv").write_text("my own notes")
    with pytest.raises(InputError, match="--force"):
        run(tmp_path)
    assert run(tmp_path, force=True).done == 2
    with pytest.raises(InputError, match="this is the table of cases"):
        run(tmp_path, output="in.csv", force=True)


def test_a_fault_of_ours_costs_one_row(tmp_path, monkeypatch):
    real = batch_results.evaluate
    monkeypatch.setattr(
        batch_results, "evaluate", lambda case, **same: 1 / 0 if case.name == "S1" else real(case, **same)
    )
    run(tmp_path, shafts(3))
    assert [row["status"] for row in results(tmp_path)] == ["ok", "error", "ok"]


def test_a_run_resumes_without_repeating_rows(tmp_path, monkeypatch):
    run(tmp_path, shafts(8), output="whole.csv")
    with pytest.raises(KeyboardInterrupt):
        run(tmp_path, watch=stop_after(4))
    assert not (tmp_path / "out.csv").exists()
    with open(tmp_path / "out.csv.partial", "ab") as journal:
        journal.write(b'[6, "S4", "o')  # cut off by a power failure
    real, seen = batch_results.evaluate, []
    monkeypatch.setattr(batch_results, "evaluate", lambda case, **same: seen.append(case.name) or real(case, **same))
    assert run(tmp_path).resumed == 4
    assert seen == ["S4", "S5", "S6", "S7"]
    assert (tmp_path / "out.csv").read_bytes() == (tmp_path / "whole.csv").read_bytes()


@pytest.mark.parametrize("change", ["table", "rules", "catalogue"])
def test_rows_from_other_inputs_are_not_reused(tmp_path, change):
    with pytest.raises(KeyboardInterrupt):
        run(tmp_path, shafts(4), watch=stop_after(2))
    own_knowledge(tmp_path)
    options = {
        "table": {"text": shafts(4).replace("1.2", "1.3")},
        "rules": {"rules": load_rules([tmp_path / "pack"])},
        "catalogue": {"catalogue": load_catalogue([tmp_path / "stock.csv"])},
    }
    progress = run(tmp_path, **options[change])
    assert (progress.restarted, progress.resumed, len(results(tmp_path))) == (True, 0, 4)


def test_two_processes_give_the_same_file(tmp_path):
    run(tmp_path, shafts(21), output="one.csv")
    run(tmp_path, jobs=2)
    assert (tmp_path / "out.csv").read_bytes() == (tmp_path / "one.csv").read_bytes()


def test_only_a_few_rows_are_held_at_a_time():
    pieces = iter(range(1000))
    answers = on_cores(abs, pieces, jobs=2)
    assert [next(answers), next(answers)] == [0, 1]
    assert next(pieces) < 20
    answers.close()


def test_a_lost_worker_is_reported():
    with pytest.raises(WorkersLost):
        list(on_cores(os._exit, [1, 1], jobs=2))


@pytest.mark.skipif(sys.platform == "win32", reason="sends POSIX signals")
@pytest.mark.parametrize(("sent", "code"), [("SIGINT", 130), ("SIGKILL", -9)])
def test_the_command_survives_a_signal(tmp_path, sent, code):
    (tmp_path / "in.csv").write_text(shafts(5000))
    journal = tmp_path / "out.csv.partial"
    command = [*COMMAND, tmp_path / "in.csv", "-o", tmp_path / "out.csv", "--jobs", "2"]
    with subprocess.Popen(command, stderr=subprocess.PIPE, text=True, preexec_fn=_heed_interrupts) as process:
        while process.poll() is None and not (journal.exists() and journal.read_bytes().count(b"\n") > 2):
            time.sleep(0.02)
        with pytest.raises(InputError, match="another batch is writing"):
            run(tmp_path)
        process.send_signal(getattr(signal, sent))
        errors = process.communicate(timeout=60)[1]  # ends only when the workers have ended too
    assert (process.returncode, "Traceback" in errors) == (code, False)
    assert journal.read_text().splitlines()[1].startswith('[2, "S0", "ok"')


def _heed_interrupts():
    signal.signal(signal.SIGINT, signal.SIG_DFL)


def test_the_command_names_refused_rows(tmp_path):
    (tmp_path / "in.csv").write_text(shafts(1) + "slip,fast,1,1,6008,\n")
    done = subprocess.run([*COMMAND, "in.csv", "-o", "out.csv"], cwd=tmp_path, capture_output=True, text=True)
    assert (done.returncode, done.stdout) == (1, "2 rows in out.csv: 1 ok, 1 refused\n")
    assert "in.csv:3: speed: 'fast' is not a number" in done.stderr


def test_a_cluster_gets_the_user_s_rules_and_catalogue(tmp_path):
    distributed = pytest.importorskip("distributed")
    (tmp_path / "in.csv").write_text(shafts(20).replace(",17\n", ",\n"))
    command = [*COMMAND, tmp_path / "in.csv", "-o", tmp_path / "out.csv", *own_knowledge(tmp_path)]
    local = {"host": "127.0.0.1", "protocol": "tcp", "scheduler_port": 0, "dashboard_address": "127.0.0.1:0"}
    with distributed.LocalCluster(n_workers=2, threads_per_worker=1, processes=False, **local) as cluster:
        done = subprocess.run([*command, "--scheduler", cluster.scheduler_address], capture_output=True, text=True)
        tasks = sum(worker.state.executed_count for worker in cluster.workers.values())
    assert done.returncode == 0, done.stderr
    assert tasks >= 3
    found = results(tmp_path)
    lives = [life(20, 1.2, 1000 + n) for n in range(20)]
    assert [float(row["A.L10h_h"]) for row in found] == pytest.approx(lives, rel=1e-5)
    assert all("temperature 77" in row["assumptions"] for row in found)


def test_a_scheduler_that_does_not_answer(tmp_path, monkeypatch):
    pytest.importorskip("distributed")
    monkeypatch.setattr(batch_workers, "CONNECT_SECONDS", 0.3)
    with socket.socket() as deaf:
        deaf.bind(("127.0.0.1", 0))
        with pytest.raises(InputError, match="no Dask scheduler answers"):
            run(tmp_path, shafts(1), scheduler=f"tcp://127.0.0.1:{deaf.getsockname()[1]}")
    assert [path.name for path in tmp_path.iterdir()] == ["in.csv"]


def test_the_manual_s_table(tmp_path):
    manual = (Path(__file__).parents[2] / "docs" / "batch.md").read_text(encoding="utf-8")
    run(tmp_path, manual.split("```csv\n")[1].split("```")[0])
    assert [(row["mode"], row["status"]) for row in results(tmp_path)] == [("advise", "ok"), ("check", "ok")]
