"""The rules in force: the built-in ones, changed by the user's packs."""

import hashlib
from collections.abc import Iterable, Mapping, Sequence
from functools import cache, cached_property
from graphlib import CycleError, TopologicalSorter
from pathlib import Path
from typing import Any

from advisor.case.documents import Document, read_document
from advisor.case.errors import InputError, Problem
from advisor.library.knowledge import data_folder
from advisor.library.rule_model import Rule
from advisor.library.rule_reader import RuleReader
from advisor.library.vocabulary import STAGES, Term, builtin_facts, term

_FILE_KEYS = ("format", "facts", "rules", "disable")


class Rulebook:
    """Hashed by identity, so it can key a cache. The order of its rules never matters."""

    def __init__(self, rules: Iterable[Rule], facts: Mapping[str, Term], packs: Sequence[str] = ()) -> None:
        self.rules = {rule.id: rule for rule in rules}
        self.facts = facts
        self.packs = tuple(packs)
        self.layers = {
            stage: _layers([rule for rule in self.rules.values() if rule.stage == stage]) for stage in STAGES
        }

    @cached_property
    def version(self) -> str:
        """A short hash of the rule files' content."""
        files = sorted({rule.file for rule in self.rules.values() if rule.file}, key=lambda file: Path(file).name)
        content = [Path(file).read_bytes().replace(b"\r\n", b"\n") for file in files]
        return hashlib.sha256(b"\0".join([*content, " ".join(sorted(self.rules)).encode()])).hexdigest()[:10]

    def without(self, *ids: str) -> "Rulebook":
        return Rulebook((rule for rule in self.rules.values() if rule.id not in ids), self.facts, self.packs)


@cache
def builtin_rules() -> Rulebook:
    facts = builtin_facts()
    return Rulebook(_read_rules(_documents(data_folder("rules")), facts, None, 0), facts)


def load_rules(packs: Sequence[Path] = ()) -> Rulebook:
    """Each pack is a folder of rule files. It adds rules, replaces those whose id it repeats, and disables others."""
    if not packs:
        return builtin_rules()
    rules, facts = dict(builtin_rules().rules), dict(builtin_facts())
    names = [Path(folder).resolve().name for folder in packs]
    for rank, (folder, name) in enumerate(zip(packs, names, strict=True), start=1):
        documents = _documents(Path(folder))
        for document in documents:
            facts |= _declared_facts(document, facts)
        rules |= {rule.id: rule for rule in _read_rules(documents, facts, name, rank)}
        for document in documents:
            for index, disabled in enumerate(_listed(document, "disable")):
                if not isinstance(disabled, str) or rules.pop(disabled, None) is None:
                    raise InputError(document.problem(f"there is no rule '{disabled}' to disable", "disable", index))
    return Rulebook(rules.values(), facts, names)


def _documents(folder: Path) -> list[Document]:
    files = sorted(file for file in folder.glob("*") if file.suffix.lower() in (".yaml", ".yml"))
    if not files:
        raise InputError(Problem("is not a folder with rule files (*.yaml)", file=str(folder)))
    documents = [read_document(file) for file in files]
    for document in documents:
        if not isinstance(document.data, dict):
            document = documents[documents.index(document)] = _bare_list(document)
        for key in document.data:
            if key not in _FILE_KEYS:
                raise InputError(document.problem(f"unknown key; a rule file has {', '.join(_FILE_KEYS)}", key))
        if document.data.get("format", 1) != 1:
            raise InputError(document.problem("this version reads format 1 only", "format"))
    return documents


def _bare_list(document: Document) -> Document:
    """A file may be just the list of its rules."""
    if not isinstance(document.data, list):
        raise InputError(document.problem("a rule file is a list of rules, or a mapping with `rules:`"))
    lines = {("rules", *path): line for path, line in document.lines.items()}
    return Document({"rules": document.data}, document.file, lines)


def _listed(document: Document, key: str) -> list[Any]:
    entries = document.data.get(key) or []
    if not isinstance(entries, list):
        raise InputError(document.problem("must be a list", key))
    return entries


def _declared_facts(document: Document, known: Mapping[str, Term]) -> dict[str, Term]:
    entries = document.data.get("facts") or {}
    if not isinstance(entries, dict):
        raise InputError(document.problem("must be a mapping of fact names", "facts"))
    declared = {}
    for name, entry in entries.items():
        if name in known or not name.isidentifier() or "__" in name:
            raise InputError(document.problem("needs a new name of letters, digits and single _", "facts", name))
        entry = entry if isinstance(entry, dict) else {}
        values = entry.get("values", "number")
        words = isinstance(values, list) and all(isinstance(value, str) for value in values)
        if (
            set(entry) - {"label", "stage", "values", "unit"}
            or not isinstance(entry.get("label"), str)
            or not isinstance(entry.get("unit", ""), str)
            or entry.get("stage", "conditions") not in STAGES
            or not (words or values in ("number", "boolean", "text"))
        ):
            shape = f"`label`, and may have `unit`, `stage` ({', '.join(STAGES)}) and `values`"
            raise InputError(document.problem(f"needs {shape} (a list of words, boolean or text)", "facts", name))
        declared[name] = term(name, entry.get("stage", "conditions"), entry)
    return declared


def _read_rules(documents: list[Document], facts: Mapping[str, Term], pack: str | None, rank: int) -> list[Rule]:
    rules: dict[str, Rule] = {}
    problems: list[Problem] = []
    for document in documents:
        reader = RuleReader(document, facts, pack, rank)
        for index, entry in enumerate(_listed(document, "rules")):
            try:
                rule = reader.read(entry, ("rules", index))
            except InputError as error:
                problems += error.problems
                continue
            first = rules.setdefault(rule.id, rule)
            if first is not rule:
                cause = f"the id '{rule.id}' is already used at {first.file}:{first.line}"
                problems.append(document.problem(cause, "rules", index, "id"))
    if problems:
        raise InputError(*problems)
    return list(rules.values())


def _layers(rules: list[Rule]) -> list[list[Rule]]:
    """Groups a stage's rules so that each comes after all that can set what it reads. That also rules out loops."""
    setters: dict[str, list[Rule]] = {}
    for rule in rules:
        for setting in rule.settings:
            setters.setdefault(setting.fact, []).append(rule)
    sorter: TopologicalSorter[Rule | str] = TopologicalSorter()
    for rule in rules:
        sorter.add(rule, *(fact for fact in rule.reads if fact in setters))
    for fact, setting_rules in setters.items():
        sorter.add(fact, *setting_rules)
    try:
        sorter.prepare()
    except CycleError as error:
        loop = sorted((step for step in error.args[1][1:] if isinstance(step, Rule)), key=lambda r: -r.pack_rank)
        cause = f"these rules feed each other in a loop: {', '.join(rule.id for rule in loop)}"
        raise InputError(Problem(cause, None, loop[0].file, loop[0].line)) from None
    layers = []
    while sorter.is_active():
        ready = sorter.get_ready()
        sorter.done(*ready)
        layers.append([step for step in ready if isinstance(step, Rule)])
    return [layer for layer in layers if layer]
