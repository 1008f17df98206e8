"""Encodings, line ends, compression and the limits."""

import bz2
import gzip
import lzma

import pytest

from algograph_core import FileFormatError, TooLargeError, read_graph
from algograph_core.graphs.reading import _text
from tests.graphs.reading.samples import ARCS, FORMATS, RECORDS, arcs, assumed, read, write


@pytest.mark.parametrize("format", FORMATS)
def test_encoding_line_ends_and_compression_do_not_change_the_graph(format):
    text = write(format, RECORDS)
    encodings = ["utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32"]
    files = [text.encode(encoding) for encoding in encodings]
    files += [text.replace("\n", end) for end in ("\r\n", "\r", "\r\r\n", " \n \n")]
    files += ["\n" + text, text.rstrip(), text + "\x1a"]
    files += [module.compress(text.encode("utf-16")) for module in (gzip, bz2, lzma)]
    for file in files:
        assert arcs(read(file)) == ARCS


def test_western_names_are_read_as_windows_1252_and_the_guess_is_recorded():
    G = read("Zürich,São Paulo\n".encode("cp1252"))
    assert list(G) == ["Zürich", "São Paulo"]
    assert "Windows-1252" in assumed(G)


@pytest.mark.parametrize(
    ("name", "encoding"),
    [
        ("Łódź", "cp1250"),
        ("Plzeň", "cp1250"),
        ("Москва", "cp1251"),
        ("Αθήνα", "cp1253"),
        ("Zürich", "mac-roman"),
        ("Zürich", "cp850"),
        ("東京", "shift-jis"),
    ],
)
def test_other_code_pages_must_be_named(name, encoding):
    data = f"from,to\na,{name}\n".encode(encoding)
    with pytest.raises(FileFormatError, match=r"line 2: .*encoding="):
        read(data)
    assert list(read(data, encoding=encoding)) == ["a", name]


def test_the_code_page_of_a_comment_does_not_matter():
    assert list(read("# Москва\n1 2\n".encode("cp1251")).edges) == [(1, 2)]


def test_xml_may_declare_its_encoding():
    text = (
        '<?xml version="1.0" encoding="cp1250"?><graphml><graph><node id="Łódź"/></graph></graphml>'
    )
    assert list(read(text.encode("cp1250"))) == ["Łódź"]


@pytest.mark.parametrize(
    ("data", "message"),
    [
        (b"", "empty"),
        (b"PK\x03\x04rest", "spreadsheet"),
        (b"\x89PNG\r\n\x1a\n\0\0\0\rIHDR", "text file"),
        (gzip.compress(b"1 2\n" * 100)[:-9], "truncated"),
        ("1 2\n".encode("utf-16")[:-1], "truncated"),
    ],
    ids=range(5),
)
def test_what_is_not_a_whole_text_file_is_refused(data, message):
    with pytest.raises(FileFormatError, match=message):
        read(data)


def test_a_missing_file_is_both_our_error_and_pythons(tmp_path):
    for error in (FileFormatError, FileNotFoundError):
        with pytest.raises(error, match=r"absent\.csv: there is no such file"):
            read_graph(tmp_path / "absent.csv")
    with pytest.raises(FileFormatError, match="cannot be read"):
        read_graph(tmp_path)


def test_the_size_limit_applies_after_decompression(monkeypatch):
    monkeypatch.setattr(_text, "MOST_BYTES", 4000)
    for pack in (bytes, gzip.compress):
        assert read(pack(b"1 2\n" * 1000)).size() == 1
        with pytest.raises(TooLargeError, match="after decompression"):
            read(pack(b"1 2\n" * 1001))


@pytest.mark.parametrize(
    "text",
    [
        "p edge 10000001 0\n",
        "%%MatrixMarket matrix coordinate pattern general\n9000000 2000000 0\n",
        "graph [ " + "x [ " * 100,
        "<graphml>" + "<x>" * 100,
    ],
    ids=["dimacs", "mtx", "gml", "graphml"],
)
def test_declared_vertices_and_nesting_are_limited(text):
    with pytest.raises(TooLargeError, match=r"line \d: .*limit"):
        read(text)


def test_xml_entities_are_neither_expanded_nor_fetched(tmp_path):
    other = tmp_path / "other.txt"
    other.write_text('<!ENTITY x "y">')
    body = '<graphml><graph><node id="a&x;"/></graph></graphml>'
    uri = other.as_uri()
    for doctype in ('[<!ENTITY x "y">]', f'[<!ENTITY x SYSTEM "{uri}">]', f'SYSTEM "{uri}"'):
        with pytest.raises(FileFormatError, match="DOCTYPE"):
            read(f"<!DOCTYPE graphml {doctype}>{body}")
    assert list(read(f'<!DOCTYPE graphml SYSTEM "{uri}">' + body.replace("&x;", "&amp;"))) == ["a&"]
