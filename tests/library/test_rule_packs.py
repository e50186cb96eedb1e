"""Packs as users write them: what loads, what is refused, and what `rules lint` finds."""

import copy
import json
import runpy
from pathlib import Path

import jsonschema
import pytest
import yaml
from hypothesis import given, settings
from hypothesis import strategies as st

import advisor
from advisor.case.errors import InputError
from advisor.case.reader import parse_case
from advisor.library.knowledge import data_folder
from advisor.library.rule_lint import lint
from advisor.library.rulebook import builtin_rules, load_rules, load_sound_rules

ROOT = Path(__file__).parents[2]
rule_schema = runpy.run_path(str(ROOT / "schemas/generate_rules.py"))["rule_schema"]
RULE_FILES = [*sorted(data_folder("rules").glob("*.yaml")), ROOT / "examples/house/rules.yaml"]
CASE = {"speed": "1450 rpm", "life": "20000 h", "positions": {"A": {"bore": "50 mm", "radial_load": "3 kN"}}}


def rule(name="x", when="{}", then="{assume: {temperature: 77}}", more=""):
    return f"- {{id: {name}, when: {when}, then: {then}, because: Our custom., source: DS-1{more}}}\n"


@pytest.fixture
def pack(tmp_path):
    def write(text, name="house"):
        (tmp_path / name).mkdir(exist_ok=True)
        (tmp_path / name / "a.yaml").write_text(text, encoding="utf-8")
        return tmp_path / name

    return write


def advice(folders, **changes):
    return advisor.advise(parse_case(CASE | changes), top=1, rules=load_rules(folders), remedies=False)


def test_a_pack_overrules_the_built_in_rules_and_is_named(pack):
    result = advice([pack(rule(when="{life: {over: 10000 h}}", then="{set: {shaft_fit: m5}}"))])
    assert result.designs[0].positions["A"].shaft_fit == "m5"
    assert ("x", "house") in [(node.rule, node.pack) for node in advisor.why(result, "A.shaft_fit").nodes]


def test_a_later_pack_wins_and_the_case_wins_over_both(pack):
    packs = [
        pack(rule("z", then="{set: {clearance: C3}}"), "one"),
        pack(rule("a", then="{set: {clearance: C4}}"), "two"),
    ]
    assert advice(packs).designs[0].positions["A"].clearance == "C4"
    pinned = {"A": CASE["positions"]["A"] | {"clearance": "C3"}}
    assert advice(packs, positions=pinned).designs[0].positions["A"].clearance == "C3"


def test_a_replacement_leaves_the_exceptions_to_the_old_rule_in_force(pack):
    rules = load_rules(
        [pack(rule("assume.ring-difference.running", then="{assume: {ring_temperature_difference: 9}}"))]
    )
    found = {}
    for speed in ("1450 rpm", "50 rpm"):
        result = advisor.advise(parse_case(CASE | {"speed": speed}), top=1, rules=rules)
        found[speed] = next(each.value for each in result.assumptions if each.key == "ring_temperature_difference")
    assert found == {"1450 rpm": 9, "50 rpm": 0}


def test_own_facts_chain_into_an_exclusion(pack):
    text = "facts: {washed: {label: Washed down, values: boolean}}\nrules:\n"
    text += rule("a", "{environment: Wet}", "{set: {washed: yes}}")
    text += rule("b", "{washed: true}", "{exclude: {types: {type: deep groove ball}}}")
    assert advice([pack(text)]).designs[0].positions["A"].type == "deep_groove_ball"
    assert advice([pack(text)], environment="wet").designs[0].positions["A"].type != "deep_groove_ball"


def test_without_a_needed_default_the_case_must_state_it(pack):
    folder = pack("disable: [assume.temperature]")
    with pytest.raises(InputError, match="temperature: is not stated"):
        advice([folder])
    assert advice([folder], temperature="50 °C").status == "ok"


@pytest.mark.parametrize(
    ("when", "limit"),
    [
        ("{thrust: {over: 4.5 kN}}", 4500),
        ("{thrust: {over: 6e3}}", 6000),
        ("{temperature: {over: 212 °F}}", 100),
        ("{misalignment: {over: 0.5 deg}}", 30),
        ("{reliability: {over: 95 %}}", 0.95),
    ],
)
def test_numbers_with_units(pack, when, limit):
    rules = load_rules([pack(rule(when=when, then="{favour: {types: {rolling: ball}, points: 1}}"))])
    assert rules.rules["x"].when[0].operand == pytest.approx(limit)


@pytest.mark.parametrize(
    ("text", "words"),
    [
        (rule(when="{temprature: 5}"), "did you mean 'temperature'"),
        (rule(when="{shock: hevy}"), "did you mean 'heavy'"),
        (rule(when="{speed: {over: 5 kN}}"), "wrong unit"),
        (rule(when="{life: {over: 18.000}}"), "two ways"),
        (rule(when="{speed: {over: .nan}}"), "not a number"),
        (rule(when="{speed: {over: 1 + 1}}"), "wrong unit"),
        (rule(when="{bore: {over: 5}}"), "not known until the seats stage"),
        (rule(then="{set: {s0: 9}}"), "worked out by the advisor"),
        (rule(then="{set: {load_factor: 0}}"), "from 0.01 to 100"),
        (rule(then="{set: {shaft_fit: {from: bore}}}"), "no value that shaft_fit can take"),
        (rule(then="{check: {code: c, title: T, value: bore, at_most: speed}}"), "same unit"),
        (rule(then="{instruct: {topic: seal, text: '{bor}'}}"), "'bor' is not a fact"),
        (rule(when="{temperature: {over: 5}}"), "loop"),
        (
            rule("a", "{noise: quiet}", "{set: {accuracy: high}}")
            + rule("b", "{accuracy: high}", "{set: {noise: quiet}}"),
            "loop",
        ),
        (rule() + rule(), "duplicate id"),
        ("- {id: x, then: {set: {noise: quiet}}}", "`because` and `source` are missing"),
        ("disable: [assume.temprature]", "did you mean 'assume.temperature'"),
        ("facts: {self: {label: S}}", "new name"),
        ("# nothing yet", "the pack is empty"),
        ("format: 2", "format 1 only"),
        ("speed: 5\npositions: {}", "this is a case"),
    ],
)
def test_a_faulty_pack_is_refused_with_its_place(pack, text, words):
    with pytest.raises(InputError, match=words) as refusal:
        load_rules([pack(text)])
    assert refusal.value.problems[0].file.endswith("a.yaml")


@pytest.mark.parametrize(
    ("text", "words"),
    [
        (rule(when="{speed: {over: 5, below: 3}}"), "never fire: no value of speed"),
        (rule(when="{ambient_temperature: {over: 900}}"), "never fire"),
        (rule(when="{type: tapered_roller, rolling: ball}", then="{set: {seal: lip}}"), "no bearing has"),
        ("facts: {own: {label: O, values: boolean}}\nrules:\n" + rule(when="{own: true}"), "no rule gives own"),
        (rule(then="{exclude: {types: {type: thrust_ball, rolling: roller}}}"), "selects nothing"),
        (rule(when="{bore: {over: 9}}", then="{check: {code: c, title: T, require: {bore: {over: 5}}}}"), "never fail"),
        (rule("a") + rule("b"), "duplicate of a"),
        (
            rule("a", "{speed: {at_least: 5}}") + rule("b", "{speed: {up_to: 5}}", "{assume: {temperature: 9}}"),
            "contradicts a",
        ),
        (rule("a", "{speed: {over: 9}}") + rule("b", "{speed: {over: 5}}", more=", priority: 1"), "never decides"),
        (
            rule("a", "{}", "{exclude: {types: {rolling: roller}}}")
            + rule("b", "{shock: heavy}", "{favour: {types: {rolling: roller, count: 1}, points: 5}}"),
            "excludes what this rule favours",
        ),
    ],
)
def test_lint_finds(pack, text, words):
    (problem,) = [problem for problem in lint(load_rules([pack(text)])) if problem.file.endswith("a.yaml")]
    assert words in problem.cause and problem.line


def test_lint_accepts_rules_that_cannot_fire_together(pack):
    text = rule("a", "{speed: {over: 5}}") + rule("b", "{speed: {not_over: 5}}", "{assume: {temperature: 9}}")
    assert lint(load_rules([pack(text)])) == []


def test_every_faulty_rule_is_reported_and_the_rest_is_kept(pack):
    rules, problems = load_sound_rules([pack(rule("a", "{sped: 1}") + rule("b") + rule("c", "{noise: loud}"))])
    assert [(problem.line, problem.key) for problem in problems] == [(1, "a: when.sped"), (3, "c: when.noise")]
    assert "b" in rules.rules


def test_built_in_rules_are_clean():
    assert [str(problem) for problem in lint(builtin_rules())] == []


def test_published_schema_is_current():
    assert json.loads((ROOT / "schemas/rules.schema.json").read_text()) == rule_schema(), "run `make schemas`"


def test_schema_takes_real_files_and_refuses_slips():
    validator = jsonschema.Draft7Validator(rule_schema())
    validator.check_schema(validator.schema)
    for file in RULE_FILES:
        validator.validate(yaml.safe_load(file.read_bytes()))
    for text in (rule(when="{shock: hevy}"), rule(then="{exlude: {}}"), "- {id: x, then: {set: {noise: quiet}}}"):
        assert not validator.is_valid(yaml.safe_load(text))


ENTRIES = [entry for file in RULE_FILES for entry in yaml.load(file.read_bytes(), yaml.CSafeLoader)["rules"]]
WORDS = st.sampled_from(
    ["not", "over", "known", "from", "map", "minus", "bore", "type", "types", "points", "5 kN", "k6", "{x}"]
)
VALUES = st.recursive(
    st.none() | st.booleans() | st.integers() | st.floats() | st.text(max_size=6) | WORDS,
    lambda inner: st.lists(inner, max_size=3) | st.dictionaries(WORDS, inner, max_size=3),
    max_leaves=5,
)


def places(value):
    for key in value if isinstance(value, dict) else range(len(value)) if isinstance(value, list) else ():
        yield value, key
        yield from places(value[key])


@settings(derandomize=True, max_examples=300, deadline=None)
@given(st.sampled_from(ENTRIES), st.integers(0, 1000), VALUES)
def test_any_damage_to_a_rule_loads_or_is_refused(tmp_path_factory, entry, place, value):
    data = {"facts": {"own": {"label": "Own", "values": ["a"]}}, "disable": [], "rules": [copy.deepcopy(entry)]}
    found = list(places(data))
    holder, key = found[place % len(found)]
    holder[key] = value
    file = tmp_path_factory.getbasetemp() / "fuzz.yaml"
    file.write_text(yaml.safe_dump(data), encoding="utf-8")
    rules, problems = load_sound_rules([file])
    assert all(problem.file for problem in problems)
    assert problems or not data["rules"] or any(each.pack for each in rules.rules.values())
