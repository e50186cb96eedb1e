"""The wheel carries the rules and the knowledge, and works away from the checkout."""

import json
import os
import subprocess
import sys
import zipfile
from pathlib import Path

ROOT = Path(__file__).parent.parent


def test_the_wheel_advises_outside_the_checkout(tmp_path):
    build = [sys.executable, "-m", "build", "--wheel", "--no-isolation", "--outdir", tmp_path, ROOT]
    subprocess.run(build, check=True, capture_output=True)
    with zipfile.ZipFile(next(tmp_path.glob("*.whl"))) as wheel:
        wheel.extractall(tmp_path / "site")
        assert {name.split("/")[0] for name in wheel.namelist() if ".dist-info/" not in name} == {"advisor"}
    script = (
        "import advisor, json, sys; from advisor.library.knowledge import data_folder\n"
        "size = advisor.advise(advisor.load_case(sys.argv[1])).designs[0].positions['A'].size\n"
        "print(json.dumps([size, str(data_folder('rules')), str(data_folder('knowledge'))]))"
    )
    command = [sys.executable, "-c", script, ROOT / "scenarios" / "sizing" / "ball-40-mm.yaml"]
    environment = os.environ | {"PYTHONPATH": str(tmp_path / "site")}
    size, *folders = json.loads(
        subprocess.run(command, cwd=tmp_path, env=environment, check=True, capture_output=True).stdout
    )
    assert size == "6008"
    assert all(Path(folder).is_relative_to(tmp_path.resolve()) for folder in folders)
