"""Finds and reads the built-in knowledge."""

import csv
from functools import cache
from pathlib import Path
from typing import Any

import yaml

_PACKAGE = Path(__file__).resolve().parent.parent


def data_folder(name: str) -> Path:
    """`rules` or `knowledge`: beside the package in a checkout, inside it in a wheel."""
    packaged = _PACKAGE / name
    return packaged if packaged.is_dir() else _PACKAGE.parent / name


@cache
def knowledge(name: str) -> Any:
    """The content of knowledge/NAME.yaml. It is shared: do not change it."""
    loader = getattr(yaml, "CSafeLoader", yaml.SafeLoader)
    return yaml.load((data_folder("knowledge") / f"{name}.yaml").read_bytes(), loader)


@cache
def knowledge_rows(name: str) -> tuple[dict[str, str], ...]:
    """The rows of knowledge/NAME.csv, without its comment lines."""
    lines = (data_folder("knowledge") / f"{name}.csv").read_text(encoding="utf-8").splitlines()
    return tuple(csv.DictReader(line for line in lines if not line.startswith("#")))
