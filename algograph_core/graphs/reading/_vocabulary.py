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
_TASK = re.compile(
    r"[jtpm]|task|job|project|shift|machine|slot|room|course|day|role|position|topic|item|aufgabe"
)
_ORDINAL = r"first|second|third|fourth|fifth|\d+(st|nd|rd|th)"
_CHOICE = re.compile(rf"({_ORDINAL})?(choice|pref|preference|option|pick|wish)e?s?\d*")
_NEIGHBOUR = re.compile(r"neighbou?rs|neighbou?r\d+|adjacent(to)?|successors|friends")
_RELATION = re.compile(r"relation(ship)?|interaction|predicate|verb|(edge|link)?(type|kind|label)")
_AMOUNT = re.compile(r"costs?|score|rating|rank|count|amount|quantity|strength|profit|utility")
_TYPE = re.compile(
    r"str(ing)?|text|chr|char(acter)?|varchar|object|category|fct|u?int(eger)?\d*|long|float\d*"
    r"|double|dbl|real|num(ber|eric)?|decimal|bool(ean)?|date(time)?|[iuf](32|64)"
)
_OHMS = r"[km]?(ω|ohms?)"
_ELECTRICAL = {
    "resistance": re.compile(
        rf"(edge.?)?(r[eé]sist(ances?|encia|enza)|widerstand)([\W_]+{_OHMS}\W*|\s*[(\[].*)?"
        rf"|(r|resistor|value)[\W_]+{_OHMS}\W*|{_OHMS}"
    ),
    "conductance": re.compile(
        r"(edge.?)?(conductances?|leitwert)([\W_]+(m?s|siemens)\W*|\s*[(\[].*)?"
        r"|g[\W_]+(m?s|siemens)\W*|siemens"
    ),
}
CHECK_MARKS = frozenset("✓✔✅☑√")
_YES = {*CHECK_MARKS, *"x×*+•●yj", "yes", "true", "ok", "ja", "oui", "si", "sí", "wahr", "vrai"}
_NO = {"", *"-–—.✗✘❌☐n", "no", "false", "nein", "non", "falsch", "faux"}
_NO |= {"na", "n/a", "nan", "none"}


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


def is_bare_noun(name: str) -> bool:
    """Whether this is a word such as Task, and not Task A."""
    return bool(_NOUN.fullmatch(key(name)))


def is_choice(name: str) -> bool:
    """Whether this heads one of a person's choices, or a list of them."""
    return bool(_CHOICE.fullmatch(key(name))) or is_neighbour(name)


def is_neighbour(name: str) -> bool:
    return bool(_NEIGHBOUR.fullmatch(key(name)))


def is_relation(name: str) -> bool:
    return bool(_RELATION.fullmatch(key(name)))


def is_total(name: str) -> bool:
    return key(name) in ("total", "totals", "grandtotal", "sum", "summe", "gesamt")


def is_type(cell: str) -> bool:
    return bool(_TYPE.fullmatch(key(cell)))


def electrical_kind(name: str) -> str | None:
    """Whether a heading says resistance or conductance, in a word or by its unit."""
    if name == "R":
        return "resistance"
    text = unicodedata.normalize("NFKC", name[:100]).casefold()
    return next((kind for kind, pattern in _ELECTRICAL.items() if pattern.fullmatch(text)), None)


def tick(cell: str) -> bool | None:
    """True for a mark such as x or yes, False for a blank or a no, and None for anything else."""
    word = cell.casefold().rstrip("\ufe0f")
    return True if word in _YES else False if word in _NO else None


def stem(name: str) -> str:
    """A heading without the number or letter that counts it: 'Task A' and 'Task2' are 'Task'."""
    return re.sub(r"[\s_.#-]*\d+$|(^|[\s_.#-]+)[^\W\d]$|(?<=[a-z])[A-Z]$", "", name[:100])


def is_series(names: Sequence[str]) -> bool:
    """Whether three or more headings differ only in how they are counted."""
    return len(names) > 2 and len(set(map(stem, names))) == 1


def are_tasks(names: Sequence[str]) -> bool:
    """Whether the headings count things to be assigned, as J1 and J2 or Task A and Task B do."""
    return len(names) > 1 and all(stem(x) != x and _TASK.fullmatch(key(stem(x))) for x in names)


def head_an_edge_list(names: Sequence[str]) -> bool:
    """Whether headings name ends or amounts. Letters in a long series are only letters."""
    if len(names) > 4 and is_series(names[1:]):
        return False
    amounts = [x for x in names[1:] if len(x) > 1]
    return bool(
        directed_pair(names)
        or _listed_pair(names, _UNDIRECTED)
        or capacity_names(amounts)
        or any(electrical_kind(x) or _AMOUNT.fullmatch(key(x)) for x in amounts)
        or any(_NOT_CAPACITY.fullmatch(key(x)) for x in amounts[-1:] if len(names) < 5)
    )


def heads_lists(name: str) -> bool:
    """Whether a heading, such as Projects, promises several things in a cell."""
    return is_neighbour(name) or (key(name).endswith("s") and not key(name).endswith(("ss", "us")))


def is_task(name: str) -> bool:
    """Whether this heads a column of tasks or of ids, rather than one task's column."""
    return len(name) > 1 and bool(_TASK.fullmatch(key(name)) or re.search(r"(Id|ID|[ _]id)$", name))


def is_person(name: str) -> bool:
    return key(name) in ("worker", "student", "employee", "applicant", "agent", "user", "machine")


def head_choices(names: Sequence[str]) -> bool:
    """Whether a header is a person and then their choices, as in Student, Project 1, Project 2."""
    first, *rest = names
    if len(rest) < 2 or all(map(is_choice, rest)):
        return len(rest) > 1
    ordinals = all(re.fullmatch(_ORDINAL, key(name)) for name in rest)
    counted = all(stem(x) != x and (is_task(stem(x)) or key(stem(x)) == "skill") for x in rest)
    named = key(first) == "name" and (counted or len(rest) > 2)
    return (is_person(first) or named) and (ordinals or counted)


def is_amount(name: str) -> bool:
    """Whether this heads numbers that cannot be vertices."""
    word = key(name)
    return bool(_AMOUNT.fullmatch(word) or _NOT_CAPACITY.fullmatch(word) or electrical_kind(name))
