"""Turn typed or pasted text into numbers and bracketed groups, remembering where each stood."""

import re
import unicodedata
from typing import NamedTuple

from cayleysort.errors import InputError

_HIDDEN = "\u200b"  # stands for every character that takes no room, so that places stay true
_QUOTED = "\v"  # a quotation mark becomes this blank
_CLOSERS = {"(": ")", "[": "]", "{": "}", "⟨": "⟩"}
_DEEPEST = 6
_LONGEST_LETTER = 4000  # digits; a little past this, Python refuses to convert

# What surrounds a word in TeX, in code or in a sentence, and says nothing about it.
_DECORATION = (
    r"^[\s$\"'\u200b]*(?:\\[(\[])?\s*(?:\\|[^\W\d])[\w\\{}^'′]*\s*:?="
    r"|\\(?:left|right|q?quad|mathtt|mathrm|mathcal|texttt)(?![a-z])|\\[,;: ()\[\]]|\\(?=[{}])"
    r"|\b(?:Word|Perm|(?:Cayley)?Permutation|MeshPattern|Av|Basis|(?:np\.)?array)(?=\s*\()"
    r"|\band\b|[$~&]|\.(?=[\s$]*\Z)"
)
_QUOTE = r"(?<![0-9])[\"'`“”‘’]|[\"'`“”‘’](?![0-9])"
_TOKEN = r"(?s)(?P<digits>[0-9][0-9\u200b]*)|(?P<gap>[\s,;\u200b]+)|(?P<word>\\?[A-Za-z]+)|."
_EMPTY = ("ε", "epsilon", "\\epsilon", "\\varepsilon", "∅")


class Item(NamedTuple):
    """A number or a name (`text`), or a bracket (`text`) with what it holds (`inner`)."""

    text: str
    place: int
    gap: str  # the separators before it
    inner: "list[Item] | None" = None
    tail: str = ""  # the separators before the closing bracket

    @property
    def is_number(self) -> bool:
        return self.text.isdigit()

    @property
    def is_quoted(self) -> bool:
        return _QUOTED in self.gap


def refusal(cause: str, place: int, advice: str) -> InputError:
    """An error that names the cause, the place (counted from 1) and what to do."""
    return InputError(f"{cause} (character {place + 1}). {advice}")


def scan(text: str, *, patterns: bool = False) -> list[Item]:
    """The items of `text`. Only `patterns` may be joined by `_` or be called W or Z."""
    text = _undecorated(text)
    opened: list[tuple[Item, list[Item]]] = []
    items: list[Item] = []
    gap = ""
    for token in re.finditer(_TOKEN, text):
        found, place = token[0].replace(_HIDDEN, ""), token.start()
        if token["gap"] or (patterns and found == "_"):
            gap += found
            continue
        if token["digits"] or (patterns and found in ("W", "Z")):
            items.append(Item(found, place, gap))
        elif found in _EMPTY:
            items.append(Item("[", place, gap, []))
        elif found in _CLOSERS:
            if len(opened) == _DEEPEST:
                raise refusal("Brackets nest too deeply", place, "One pair is enough.")
            opened.append((Item(found, place, gap), items))
            items = []
        elif opened and found == _CLOSERS[opened[-1][0].text]:
            bracket, outer = opened.pop()
            outer.append(bracket._replace(inner=items, tail=gap))
            items = outer
        else:
            raise _unexpected(text, place, found, patterns)
        gap = ""
    if opened:
        bracket = opened[-1][0]
        raise refusal(f"“{bracket.text}” is never closed", bracket.place, "Close or remove it.")
    return items


def value(item: Item) -> int:
    """The number that `item` spells."""
    if len(item.text) > _LONGEST_LETTER:
        raise refusal("A number is too long", item.place, "Separate its letters.")
    return int(item.text)


def _undecorated(text: str) -> str:
    """`text` in plain characters, with its decoration blanked out, at the same length."""
    if not text.isascii():
        text = text.translate({ord(character): _plain(character) for character in set(text)})
    text = text.replace("\\!", _HIDDEN * 2)
    text = re.sub(_DECORATION, lambda found: " " * len(found[0]), text)
    return re.sub(_QUOTE, _QUOTED, text)


def _plain(character: str) -> str:
    category = unicodedata.category(character)
    if category == "Nd":
        return str(unicodedata.decimal(character))
    if category in ("Cf", "Zs", "Zl", "Zp"):
        return {"Cf": _HIDDEN, "Zs": " "}.get(category, "\n")
    if character == "、":
        return ","
    # Raised digits are left alone: in 1²2 they are exponents, not letters.
    folded = unicodedata.normalize("NFKC", character)
    return folded if len(folded) == 1 and not folded.isdigit() else character


def _unexpected(text: str, place: int, found: str, patterns: bool) -> InputError:
    before, after = text[place - 1 : place], text[place + 1 : place + 2]
    whole = "Letters are whole numbers from 1 up."
    if found in "-−–—‐‑":
        if not before.isdigit() and after.isdigit():
            return refusal("There is a negative number", place, whole)
        if patterns:
            return refusal(
                "There is a dash",
                place,
                "Dashes mean a vincular pattern, which is not supported. Leave them out for the "
                "classical pattern, or choose a consecutive stack for adjacent letters.",
            )
        return refusal("There is a dash", place, "Separate letters with spaces or commas.")
    if found == "…" or text[place : place + 2] == ".." or found.endswith("dots"):
        return refusal("There is an ellipsis", place, "Write every letter out.")
    if found == "." and after.isdigit():
        return refusal("There is a decimal point", place, whole)
    if found in _CLOSERS.values():
        return refusal(f"“{found}” closes nothing", place, "Check the brackets.")
    shown = found[:20] if found.isprintable() else f"U+{ord(found):04X}"
    return refusal(f"“{shown}” is not a digit or a separator", place, whole)
