"""From a file to clean text: decompression, the size limit, encodings and line ends."""

import bz2
import codecs
import gzip
import io
import lzma
import os
import re
import unicodedata
import zlib
from collections.abc import Callable, Container, Iterable
from typing import IO, Any, TypeAlias

from algograph_core._types import Label
from algograph_core.errors import FileFormatError, InputError
from algograph_core.graphs._input import by_label
from algograph_core.graphs.reading._options import Options
from algograph_core.graphs.reading._source import MOST_BYTES, Source, quote

File: TypeAlias = str | os.PathLike[str] | IO[bytes] | IO[str]

PLAIN_INTEGER = re.compile(r"0|-?[1-9][0-9]{0,299}")

_CHUNK = 1 << 20
_COMPRESSIONS: dict[bytes, Callable[..., Any]] = {
    rb"\x1f\x8b": gzip.open,
    rb"BZh[1-9]1AY&SY": bz2.open,
    rb"\xfd7zXZ\x00": lzma.open,
}
_NOT_TEXT = {
    b"PK\x03\x04": "a zip archive or a spreadsheet. Unpack it, or save the sheet as CSV",
    b"\xd0\xcf\x11\xe0": "an Office document. Save the sheet as CSV",
    b"%PDF-": "a PDF document, not a graph",
    b"\x93NUMPY": "a NumPy array. Load it with numpy.load, and pass the array itself",
    b"MATLAB ": "a MATLAB file. Load it with scipy.io.loadmat, and pass the matrix itself",
    b"PAR1\x15": "a Parquet table. Save it as CSV",
    b"SQLite format 3\0": "an SQLite database. Export the edges as CSV",
    b"\x80\x04\x95": "a Python pickle. Load it yourself, if you trust it",
    b"\x80\x05\x95": "a Python pickle. Load it yourself, if you trust it",
}
_MARKS = {  # the mark of UTF-32 begins with that of UTF-16, so it comes first
    codecs.BOM_UTF32_LE: "utf-32",
    codecs.BOM_UTF32_BE: "utf-32",
    codecs.BOM_UTF16_LE: "utf-16",
    codecs.BOM_UTF16_BE: "utf-16",
    codecs.BOM_UTF8: "utf-8",
}
_DECLARED = re.compile(rb"\s*<\?xml[^>]{0,100}encoding\s*=\s*[\"']([\w.-]{1,40})")
_BINARY = re.compile("[\x00-\x08\x0e-\x1a\ud800-\udfff]")
_FENCE = re.compile(r"^```\w*[ \t]*$", re.MULTILINE)
# Other code pages, read as Windows-1252, give symbols, rare letters or runs of accents.
_NOT_WESTERN = re.compile(
    r"[^\x00-\x7fàáâãäåæçèéêëíîïñóôöøúüßÀÁÂÄÅÆÇÈÉÍÎÑÓÖØÚÜ’–]|[^\x00-\x7f]{3}|[a-z][À-Þ]"
    r"|(?<![A-Za-zÀ-ÿ])[À-ÿ]+(?![A-Za-zÀ-ÿ])|[A-Za-z]–[A-Za-z]"
)


class MissingFileError(FileFormatError, FileNotFoundError):
    """Caught both as one of the package's refusals and as Python's usual error."""


def load(file: File, options: Options) -> Source:
    """Read, decompress and decode a file."""
    if not isinstance(file, str | os.PathLike) and not hasattr(file, "read"):
        raise InputError(f"path must be a file name or an open file, not {type(file).__name__}.")
    name = str(file if isinstance(file, str | os.PathLike) else getattr(file, "name", "<file>"))
    source = Source(name if name.isprintable() and name else quote(name), options)
    content = _content(file, source)
    text = content if isinstance(content, str) else _decode(_decompress(content, source), source)

    # Joined files have byte-order marks in the middle, and DOS ended a file with Ctrl-Z.
    text = text.replace("\ufeff", "").rstrip("\x1a").replace("\r\n", "\n").replace("\r", "\n")
    if "```" in text:
        text = _FENCE.sub("", text)
    if options.skip:  # emptied, not removed, so that line numbers stay right
        *skipped, rest = text.split("\n", min(options.skip, len(text)))
        text = "\n" * len(skipped) + (rest if len(skipped) == options.skip else "")
    source.text = text
    if found := _BINARY.search(text):
        cause = f"the character {found[0]!r} does not belong in a text file."
        advice = "If this is text, name its encoding, as in encoding='utf-16-le'."
        raise source.error(source.line_at(found.start()), f"{cause} {advice}")
    if not text or text.isspace():
        raise source.error(None, "the file is empty.")
    return source


def tidy(label: str) -> str:
    """A label without blanks around it, and with each accent spelled in one way."""
    if label.isascii():
        return label.strip()
    label = label.strip().strip("\u200b\u200e\u200f\u2060").strip().replace("\xa0", " ")
    return unicodedata.normalize("NFC", label)


def typed_vertex(vertices: Container[Label], typed: str) -> Label:
    """The label that someone means by typing this, in a graph that came from a file."""
    text = tidy(typed)
    if text in vertices or not PLAIN_INTEGER.fullmatch(text):
        return by_label(vertices, text)
    return f"{text}.0" if f"{text}.0" in vertices else by_label(vertices, int(text))


def check_code_page(labels: Iterable[str], source: Source) -> None:
    """Accept Windows-1252, which no file announces, only if the labels read well in it."""
    accented = [label for label in labels if not label.isascii()]
    for label in filter(_NOT_WESTERN.search, accented):
        cause = f"the file is not UTF-8, and in Windows-1252 a label reads {quote(label)}."
        pages = "'cp1250' (Central European), 'cp1251' (Cyrillic), 'mac-roman', 'shift-jis'"
        advice = f"Name the code page: encoding='cp1252' (Western), {pages} or another."
        raise source.error(source.line_at(source.text.find(label)), f"{cause} {advice}")
    if accented:
        guess = f"The file is not UTF-8; read it as Windows-1252, which gives {quote(accented[0])}."
        source.assume(f"{guess} If that is wrong, name the code page, as in encoding='cp1250'.")


def _content(file: File, source: Source) -> bytes | str:
    try:
        if not isinstance(file, str | os.PathLike):
            return _read_all(file, source)
        if "\0" in str(file):
            raise FileNotFoundError
        with open(os.path.expanduser(file), "rb") as stream:
            _check_size(os.fstat(stream.fileno()).st_size, source)
            return _read_all(stream, source)
    except FileNotFoundError:
        raise MissingFileError(f"{source.name}: there is no such file.") from None
    except (OSError, EOFError, UnicodeError) as error:
        reason = getattr(error, "strerror", None) or error
        raise source.error(None, f"the file cannot be read ({reason}).") from None


def _read_all(stream: IO[Any], source: Source) -> Any:
    """Read in pieces, since a pipe has no size to check beforehand."""
    pieces, size = [], 0
    while piece := stream.read(_CHUNK):
        _check_size(size := size + len(piece), source)
        pieces.append(piece)
    return piece[:0].join(pieces)


def _check_size(size: int, source: Source) -> None:
    if size > MOST_BYTES:
        cause = f"the file is past the limit of {MOST_BYTES // 10**6} MB after decompression."
        raise source.too_large(None, cause)


def _decompress(data: bytes, source: Source) -> bytes:
    for signature, opener in _COMPRESSIONS.items():
        if re.match(signature, data):
            try:
                with opener(io.BytesIO(data)) as stream:
                    while stream.read(_CHUNK):  # measure first, so that a refusal costs no memory
                        _check_size(stream.tell(), source)
                    stream.seek(0)
                    return stream.read()
            except (OSError, EOFError, zlib.error, lzma.LZMAError) as error:
                cause = f"the compressed file is truncated or damaged ({error})."
                raise source.error(None, cause) from None
    return data


def _decode(data: bytes, source: Source) -> str:
    for signature, what in _NOT_TEXT.items():
        if data.startswith(signature):
            raise source.error(None, f"this is {what}.")
    encoding = source.options.encoding or _marked_encoding(data)
    if encoding is None:
        try:
            return data.decode("utf-8")
        except UnicodeDecodeError:
            declared = _DECLARED.match(data)
            if not declared or declared[1].lower().startswith(b"utf"):
                source.code_page_guessed = True
                return data.decode("cp1252", errors="replace")
            encoding = declared[1].decode()
    try:
        return data.decode(encoding)
    except UnicodeDecodeError as error:
        cause = f"the bytes here are not valid {encoding}: the file is truncated, or is not that."
        line = data.count(b"\n", 0, error.start) + 1
        raise source.error(line, f"{cause} Name its encoding, as in encoding='cp1252'.") from None
    except (LookupError, ValueError):
        raise source.error(None, f"{quote(encoding)} is not a known text encoding.") from None


def _marked_encoding(data: bytes) -> str | None:
    """The encoding that a byte-order mark, or a zero in every other byte, gives away."""
    for mark, encoding in _MARKS.items():
        if data.startswith(mark):
            return encoding
    even, odd = data[0:2000:2], data[1:2000:2]
    if odd.count(0) > len(odd) / 4 + 4 * even.count(0):
        return "utf-16-le"
    if even.count(0) > len(even) / 4 + 4 * odd.count(0):
        return "utf-16-be"
    return None
