import json

import pytest
from hypothesis import given
from hypothesis import strategies as st

from geotech.records import InputError
from projects.readers import decode, read_project_file

ENCODINGS = ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "cp1252"]


@pytest.mark.parametrize("encoding", ENCODINGS)
def test_every_usual_encoding_gives_the_same_text(encoding):
    assert decode("qc (kg/cm²) – é\r\n1\r2\n".encode(encoding)) == "qc (kg/cm²) – é\n1\n2\n"


def test_a_stray_windows_letter_does_not_spoil_the_rest_of_a_utf8_file():
    assert decode("γ φ ".encode() + b"caf\xe9") == "γ φ café"


@pytest.mark.parametrize(
    ("content", "said"),
    [
        (b'{"a": 1,\n  "b": }', "line 2, column 8"),
        (b'{"a": [1, NaN]}', r"a\[1\]: NaN"),
        (b'{"a": 1e999}', "a: NaN and infinity"),
        (b'{"a": ' + b"9" * 5000 + b"}", "a: NaN and infinity"),
        (b'{"a": {"b": 1, "b": 2}}', "a: The key 'b' is given twice"),
        (b'{"a": "\\ud800"}', "plain text"),
        (b"[" * 40 + b"]" * 40, "nested"),
        (b"[" * 100_000, "nested"),
        (b"[" + b"0," * 5_000_001 + b"0]", "too large"),
        (b" \n", "empty"),
        (b"%PDF-1.7", "PDF"),
        (bytes(range(128)), "neither text"),
        ('{"name": "Проект"}'.encode("cp1251"), "UTF-8"),
    ],
    ids=lambda each: each if isinstance(each, str) else "",
)
def test_a_bad_file_is_refused_with_its_place_and_cause(content, said):
    with pytest.raises(InputError, match=said):
        read_project_file(content)


@given(
    st.recursive(
        st.none() | st.integers(-99, 99) | st.floats(-1e9, 1e9) | st.text(),
        lambda inner: st.lists(inner) | st.dictionaries(st.text(), inner),
        max_leaves=10,
    ),
    st.sampled_from(["utf-8", "utf-8-sig", "utf-16"]),
)
def test_any_sound_json_reads_back(data, encoding):
    assert read_project_file(json.dumps(data).encode(encoding)) == data
