"""The words with which people head columns and name attributes.

A word counts only where a heading says what its column holds. What the corner of a table is
called, and which of its numbers are labels, is judged by structure in ``_tables/``.
"""

import itertools
import re
import unicodedata
from collections.abc import Callable, Sequence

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
_ORDINAL = r"first|second|third|fourth|fifth|\d+(st|nd|rd|th)"
_NEIGHBOUR = r"neighbou?rs|neighbou?r\d+|adjacent(to)?|successors|friends"
_OHMS = r"[km]?(ω|ohms?)"
_ELECTRICAL = {
    "resistance": r"(edge.?)?(r[eé]sist(ances?|encia|enza)|widerstand)"
    rf"([\W_]+{_OHMS}\W*|\s*[(\[].*)?|(r|resistor|value)[\W_]+{_OHMS}\W*|{_OHMS}",
    "conductance": r"(edge.?)?(conductances?|leitwert)([\W_]+(m?s|siemens)\W*|\s*[(\[].*)?"
    r"|g[\W_]+(m?s|siemens)\W*|siemens",
}
CHECK_MARKS = frozenset("✓✔✅☑√")
_YES = {*CHECK_MARKS, *"x×*+•●yj", "yes", "true", "ok", "ja", "oui", "si", "sí", "wahr", "vrai"}
_NO = {"", *"-–—.✗✘❌☐n", "no", "false", "nein", "non", "falsch", "faux"}
_NO |= {"na", "n/a", "nan", "none"}


def key(name: str) -> str:
    """A heading without its case, accents, punctuation and unit: 'Capacity (MW)' is 'capacity'."""
    name = unicodedata.normalize("NFKD", re.split(r"(?<=.)[(\[]", name[:100])[0]).casefold()
    return "".join(filter(str.isalnum, name))


def _any_of(pattern: str) -> Callable[[str], bool]:
    """A test of whether a heading's key is one of these words."""
    compiled = re.compile(pattern)
    return lambda name: bool(compiled.fullmatch(key(name)))


is_capacity = _any_of(r"(edge|arc|max)?(cap|caps|(capaci[td]|kapa[zcs]it)\w*)")
is_weight = _any_of(r"(edge|arc)?weights?|w|value|bandwidth|gewicht|poids|peso")
is_cost = _any_of(r"\w*[ck]ost\w*|cout")
is_expense = _any_of(r"time|price|length|dist(ance)?|km|miles")
_is_detail = _any_of(r"year|date|timestamp|lat\w*|lon\w*|key|label|flow")
_is_count = _any_of(r"costs?|score|rating|rank|count|amount|quantity|strength|profit|utility")
is_total = _any_of(r"totals?|grandtotal|sum|summe|gesamt")
is_row_id = _any_of(r"|(row|edge|arc|line|link|record)?(id|no|nr|num|number|index)?|unnamed0")
is_relation = _any_of(r"relation(ship)?|interaction|predicate|verb|(edge|link)?(type|kind|label)")
is_neighbour = _any_of(_NEIGHBOUR)
is_choice = _any_of(rf"({_ORDINAL})?(choice|pref|preference|option|pick|wish)e?s?\d*|{_NEIGHBOUR}")
_is_ordinal = _any_of(_ORDINAL)
_is_task = _any_of(
    r"[jtpm]|task|job|project|shift|machine|slot|room|course|day|role|position|topic|item|aufgabe"
)
_is_thing = _any_of(
    r"(node|vertex|name|id|person|people|student|worker|employee|applicant|candidate|user|member"
    r"|job|task|project|position|role|course|school|teacher|tutor|mentor|mentee|doctor|hospital"
    r"|resident|donor|patient|recipient|man|men|woman|women|boy|girl|friend|partner|neighbou?r"
    r"|author|paper|reviewer|actor|movie|film|player|team|city|town|station|airport|country|item"
    r"|product|customer|supplier|machine|room|slot|shift|parent|child|row|col|column|gene|protein"
    r"|bus|site|end|endpoint|character|company|group|topic)s?(id|name)?"
)
is_type = _any_of(
    r"str(ing)?|text|chr|char(acter)?|varchar|object|category|fct|u?int(eger)?\d*|long|float\d*"
    r"|double|dbl|real|num(ber|eric)?|decimal|bool(ean)?|date(time)?|[iuf](32|64)"
)


def is_noun(name: str, counted: bool = True) -> bool:
    """Whether this names a kind of thing, as a heading does; if counted, as in node1 or City B."""
    return _is_thing(name) or (counted and key(name)[-1:] in "012ab" and _is_thing(key(name)[:-1]))


def is_other_quantity(name: str) -> bool:
    """Whether a column of numbers is plainly something other than a capacity."""
    return _is_measure(name) or is_row_id(name) or key(name).endswith("id")


def is_amount(name: str) -> bool:
    """Whether this heads numbers that cannot be vertices."""
    return _is_count(name) or _is_measure(name) or bool(electrical_kind(name))


def _is_measure(name: str) -> bool:
    return key(name) == "cost" or is_expense(name) or _is_detail(name)


def directed_pair(names: Sequence[str]) -> tuple[int, int] | None:
    """The positions of a pair such as from and to, or FromNodeId and ToNodeId."""
    return _listed_pair(names, _DIRECTED)


def undirected_pair(names: Sequence[str]) -> tuple[int, int] | None:
    """The positions of a pair such as u and v, bus0 and bus1, or City A and City B."""
    numbered = [
        (i, i + 1)
        for i, (first, second) in enumerate(itertools.pairwise(map(key, names)))
        if first[:-1] == second[:-1] and first[-1:] + second[-1:] in ("01", "12", "ab")
    ]
    nouns = [(i, j) for i, j in numbered if is_noun(names[i])]
    return _listed_pair(names, _UNDIRECTED) or next(iter(nouns or numbered), None)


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


def capacity_names(names: Sequence[str]) -> list[str]:
    """The names that say capacity or, failing those, weight."""
    return (
        [name for name in names if key(name) == "capacity"]
        or list(filter(is_capacity, names))
        or [name for name in names if key(name) == "weight"]
        or list(filter(is_weight, names))
    )


def find_name(wanted: str, names: Sequence[str]) -> int | None:
    """The position of a name, exactly or else as the only one that differs in spelling alone."""
    found = [i for i, name in enumerate(names) if name == wanted]
    found = found or [i for i, name in enumerate(names) if key(name) == key(wanted) != ""]
    return found[0] if len(found) == 1 else None


def electrical_kind(name: str) -> str | None:
    """Whether a heading says resistance or conductance, in a word or by its unit."""
    text = "ohms" if name == "R" else unicodedata.normalize("NFKC", name[:100]).casefold()
    return next((kind for kind, words in _ELECTRICAL.items() if re.fullmatch(words, text)), None)


def tick(cell: str) -> bool | None:
    """True for a mark such as x or yes, False for a blank or a no, and None for anything else."""
    word = cell.casefold().rstrip("\ufe0f")
    return True if word in _YES else False if word in _NO else None


def says_yes(cell: str) -> bool:
    """Whether this is a tick in any company. Among numbers, a cross or a star forbids."""
    return bool(tick(cell)) and cell not in "xX×*"


def stem(name: str) -> str:
    """A heading without the number or letter that counts it: 'Task A' and 'Task2' are 'Task'."""
    return re.sub(r"[\s_.#-]*\d+$|(^|[\s_.#-]+)[^\W\d]$|(?<=[a-z])[A-Z]$", "", name[:100])


def is_series(names: Sequence[str], least: int = 3) -> bool:
    """Whether so many headings differ only in how they are counted."""
    return len(names) >= least and len(set(map(stem, names))) == 1


def stands_out(name: str, others: Sequence[str], least: int = 2) -> bool:
    """Whether the others are a series and this is not of it, as Supply beside D1 and D2."""
    return is_series(others, least) and stem(name) != stem(others[0])


def are_tasks(names: Sequence[str]) -> bool:
    """Whether the headings count things to be assigned, as J1 and J2 or Task A and Task B do."""
    return len(names) > 1 and all(stem(x) != x and _is_task(stem(x)) for x in names)


def name_ends(names: Sequence[str]) -> bool:
    """Whether two headings are the ends of an edge. Letters in a long series are only letters."""
    letters = sum(len(name) == 1 for name in names[1:]) > 3 or is_series(names[1:], 4)
    return not letters and bool(directed_pair(names) or _listed_pair(names, _UNDIRECTED))


def name_amounts(names: Sequence[str]) -> bool:
    """Whether a heading is what an edge carries. A year or a time is so only as the last of few."""
    names = [name for name in names if len(name) > 1]
    if capacity_names(names) or any(electrical_kind(x) or _is_count(x) for x in names):
        return True
    return 0 < len(names) < 4 and _is_measure(names[-1])


def heads_lists(name: str) -> bool:
    """Whether a heading, such as Projects, promises several things in a cell."""
    return is_neighbour(name) or (key(name).endswith("s") and not key(name).endswith(("ss", "us")))


def are_choices(names: Sequence[str]) -> bool:
    """Whether headings count a person's choices, as 1st and 2nd or Project 1 and Project 2 do."""
    counted = all(len(stem(x)) > 1 for x in names) and (are_tasks(names) or is_series(names))
    skills = all(key(stem(x)) == "skill" for x in names)
    ranked = all(is_choice(x) or _is_ordinal(x) for x in names)
    return len(names) > 1 and (counted or skills or ranked)
