"""The words with which people head columns and name attributes."""

import itertools
import re
import unicodedata
from collections.abc import Sequence

_DIRECTED = {
    "from": "to",
    "source": "target sink destination dest dst",
    "src": "dst dest tgt trg target",
    "tail": "head",
    "origin": "destination dest",
    "start": "end",
    "init": "term",
    "sender": "receiver recipient",
    "von": "nach",
    "quelle": "ziel",
}
_UNDIRECTED = {"u": "v", "i": "j", "left": "right", "first": "second"}
_FILLER = re.compile(r"node|vertex|id$|name$|label$")
_CAPACITY = re.compile(r"(edge|arc|max)?(cap|caps|(capaci[td]|kapa[zcs]it)\w*)")
_WEIGHT = re.compile(r"(edge|arc)?weights?|w|value|bandwidth|gewicht|poids|peso")
_NOT_CAPACITY = re.compile(
    r"year|date|time(stamp)?|cost|price|length|dist(ance)?|km|miles|lat\w*|lon\w*|key|label|flow"
)
_ROW_ID = re.compile(r"|(row|edge|arc|line|link|record)?(id|no|nr|num|number|index)?|unnamed0")
_NOUN = re.compile(
    r"(node|vertex|name|id|person|people|student|worker|employee|applicant|candidate|user|member"
    r"|job|task|project|position|role|course|school|teacher|tutor|mentor|mentee|doctor|hospital"
    r"|resident|donor|patient|recipient|man|men|woman|women|boy|girl|friend|partner|neighbou?r"
    r"|author|paper|reviewer|actor|movie|film|player|team|city|town|station|airport|country|item"
    r"|product|customer|supplier|machine|room|slot|shift|parent|child|row|col|column|gene|protein"
    r"|bus|site|end|endpoint|character|company|group|topic)s?(id|name)?"
)


def key(name: str) -> str:
    """A heading without its case, accents, punctuation and unit: 'Capacity (MW)' is 'capacity'."""
    name = unicodedata.normalize("NFKD", re.split(r"(?<=.)[(\[]", name[:100])[0]).casefold()
    return "".join(filter(str.isalnum, name))


def directed_pair(names: Sequence[str]) -> tuple[int, int] | None:
    """The positions of a pair such as from and to, or FromNodeId and ToNodeId."""
    return _listed_pair(names, _DIRECTED)


def undirected_pair(names: Sequence[str]) -> tuple[int, int] | None:
    """The positions of a pair such as u and v, bus0 and bus1, or City A and City B."""
    keys = [key(name) for name in names]
    numbered = [
        (i, i + 1)
        for i, (first, second) in enumerate(itertools.pairwise(keys))
        if first[:-1] == second[:-1] and first[-1:] + second[-1:] in ("01", "12", "ab")
    ]
    nouns = [(i, j) for i, j in numbered if is_noun(names[i])]
    return _listed_pair(names, _UNDIRECTED) or next(iter(nouns or numbered), None)


def capacity_names(names: Sequence[str]) -> list[str]:
    """The names that say capacity or, failing those, weight."""
    return (
        [name for name in names if key(name) == "capacity"]
        or [name for name in names if _CAPACITY.fullmatch(key(name))]
        or [name for name in names if key(name) == "weight"]
        or [name for name in names if _WEIGHT.fullmatch(key(name))]
    )


def find_name(wanted: str, names: Sequence[str]) -> int | None:
    """The position of a name, exactly or else as the only one that differs in spelling alone."""
    found = [i for i, name in enumerate(names) if name == wanted]
    found = found or [i for i, name in enumerate(names) if key(name) == key(wanted) != ""]
    return found[0] if len(found) == 1 else None


def is_row_id(name: str) -> bool:
    return bool(_ROW_ID.fullmatch(key(name)))


def is_other_quantity(name: str) -> bool:
    """Whether a column of numbers is plainly something other than a capacity."""
    return bool(_NOT_CAPACITY.fullmatch(key(name))) or is_row_id(name) or key(name).endswith("id")


def is_noun(name: str) -> bool:
    """Whether this names a kind of thing, as a heading does, perhaps with 1, 2, A or B after it."""
    word = key(name)
    return bool(_NOUN.fullmatch(word) or (word[-1:] in "012ab" and _NOUN.fullmatch(word[:-1])))


def _listed_pair(names: Sequence[str], pairs: dict[str, str]) -> tuple[int, int] | None:
    keys = [key(name) for name in names]
    for spellings in (keys, [_FILLER.sub("", word) for word in keys]):
        for first, seconds in pairs.items():
            for second in seconds.split():
                if first in spellings and second in spellings:
                    return spellings.index(first), spellings.index(second)
    for first, second in (("from", "to"), ("source", "target")):  # from_city and to_city
        for i, word in enumerate(keys[:100]):
            if first in pairs and word.startswith(first) and second + word[len(first) :] in keys:
                return i, keys.index(second + word[len(first) :])
    return None
