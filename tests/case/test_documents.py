import json

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from advisor.case.documents import MAX_BYTES, parse_document, read_document
from advisor.case.errors import InputError


def refusal(text):
    with pytest.raises(InputError) as raised:
        parse_document(text, "f.yaml")
    return raised.value.problems[0]


@pytest.mark.parametrize("text", ["no", "on", "1:12", "618/4", "0608", "0x1F", "1_000", "2024-01-02", ".nan", "6205E"])
def test_yaml_s_traps_stay_text(text):
    assert parse_document(f"key: {text}").data == {"key": text}


def test_plain_values_resolve_and_quoted_ones_do_not():
    data = parse_document("[12, -0.5, 6e3, true, False, null, ~, '12', \"true\", !!str 5]").data
    assert data == [12, -0.5, 6000.0, True, False, None, None, "12", "true", "5"]
    assert [type(item) for item in data[:4]] == [int, float, float, bool]


def test_numbers_can_be_had_as_written():
    document = parse_document("a: &x {life: 18.000}\nb: *x\n1: [6e3]")
    assert document.as_written(document.data) == {"a": {"life": "18.000"}, "b": {"life": "18.000"}, "1": ["6e3"]}


def test_lines():
    document = parse_document("# note\nrules:\n  - id: a\n\n    when: {x: 1}\n  - id: b\n")
    paths = [("rules",), ("rules", 0, "when", "x"), ("rules", 1), ("rules", 1, "absent"), ("absent",)]
    assert [document.line(*path) for path in paths] == [2, 5, 6, 6, None]


def test_a_decimal_comma_inside_braces_stays_one_value():
    data = parse_document("{load: 4,5 kN, big: 1,200,000 N, bore: 40,5, list: [4,5]}").data
    assert data == {"load": "4,5 kN", "big": "1,200,000 N", "bore": "40,5", "list": [4, 5]}


def test_merge_keys_give_way_to_the_mapping_s_own():
    data = parse_document("A: &a {bore: 40, load: 1}\nB: {load: 2, <<: *a}").data
    assert data["B"] == {"bore": 40, "load": 2}


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "cp1252"])
@pytest.mark.parametrize("ending", ["\n", "\r\n", "\r"])
def test_encodings_and_line_endings(tmp_path, encoding, ending):
    path = tmp_path / "case.yaml"
    path.write_bytes(ending.join(["name: Fläkt på tak", "t: 80 °C", "v: 12 mm²/s", "c: 1.5 ‰"]).encode(encoding))
    document = read_document(path)
    assert document.data == {"name": "Fläkt på tak", "t": "80 °C", "v": "12 mm²/s", "c": "1.5 ‰"}
    assert document.line("c") == 4


def test_a_cyrillic_code_page():
    name = "Подшипник вала центробежного насоса"
    assert parse_document(f"name: {name}\nt: 80 °C".encode("cp1251")).data == {"name": name, "t": "80 °C"}


def test_a_stray_byte_does_not_spoil_the_rest():
    assert parse_document("t: 80 °C\n# caf".encode() + b"\xe9").data == {"t": "80 °C"}


def test_pasted_spaces_and_quotes():
    assert parse_document("a:\n\xa0\xa0b:\xa0“6210”\t\n\t\n").data == {"a": {"b": "6210"}}


@pytest.mark.parametrize("options", [{}, {"indent": "\t"}, {"separators": (",", ":")}])
def test_json(options):
    data = {"name": 'a/b "😀" \\ud83d', "n": [1, 2.5, 1e-7, None, True], "m": {"1": 2, "3": {}}}
    assert parse_document(json.dumps(data, **options)).data == data


@pytest.mark.parametrize(
    ("text", "line", "words"),
    [
        ("a: 1\nb: 2\na: 3", 3, "repeated; it is also on line 1"),
        ('{"a": 1,\n"a": 2}', 2, "repeated"),
        ("a:\n\tb: 1", 2, "not tabs"),
        ("a: 1\nb: {c: 1\n", 2, "bracket"),
        ("a: 1\nb: 'open\nc: 2", 2, "not closed"),
        ("a: 1\nb: x\x07", 2, "control character"),
        ("a: !!python/object/apply:len [[]]", 1, "tags"),
        ("a: 1\n---\nb: 2", 2, "second document"),
        ("a: *nothing", 1, "no finished anchor"),
        ("a: &a [*a]", 1, "no finished anchor"),
        ("? [a]\n: 1", 1, "plain text"),
        ("[" * 100_000, 1, "limit of 30 levels"),
        ("a: &a 1\nb: [" + "*a," * 3000 + "]", 2, "limit of 2000 aliases"),
        ("[" + "1," * 200_000 + "]", 1, "limit of 100000 values"),
        ("#" * (MAX_BYTES + 1), None, "limit of 2 MB"),
        (b"PK\x03\x04\x14\x00\x06\x00\x08\xff" + b"x" * 40, None, "not a text file"),
        ("a: 1".encode("utf-16")[:-1], None, "damaged"),
    ],
    ids=lambda value: ascii(value)[:24],
)
def test_refusals(text, line, words):
    problem = refusal(text)
    assert (problem.file, problem.line) == ("f.yaml", line)
    assert words in problem.cause


def test_aliases_count_as_if_written_out():
    levels = ["a0: &a0 [x, x]"] + [f"a{n}: &a{n} [*a{n - 1}, *a{n - 1}, *a{n - 1}]" for n in range(1, 25)]
    assert "aliases written out" in refusal("\n".join(levels)).cause


def test_missing_file_and_folder(tmp_path):
    with pytest.raises(InputError, match="no such file"):
        read_document(tmp_path / "absent.yaml")
    with pytest.raises(InputError, match="a folder"):
        read_document(tmp_path)


PIECES = [*"{}[]:,-?&*!|>'\"#%\n\t \\", ": ", "a", "1", "<<", "&a ", "*a", "---", "\\ud83d", "\ud800", "“", "”"]


@settings(derandomize=True, max_examples=500, deadline=None, database=None)
@given(st.lists(st.sampled_from(PIECES), max_size=14).map("".join) | st.binary(max_size=20))
def test_anything_is_plain_data_or_refused(text):
    try:
        data = parse_document(text).data
    except InputError as error:
        assert error.problems[0].cause
    else:
        assert json.loads(json.dumps(data)) == data
