"""XML with line numbers."""

from __future__ import annotations

import re
from contextlib import suppress
from typing import Any
from xml.parsers import expat

from ..earth import InputError
from ._numbers import plain_number


class Element:
    """An element without its namespace, and the line on which it starts."""

    __slots__ = ("attributes", "children", "line", "pieces", "tag")

    def __init__(self, tag: str, attributes: dict[str, str], line: int) -> None:
        self.tag, self.attributes, self.line = tag, attributes, line
        self.pieces: list[str] = []
        self.children: list[Element] = []

    @property
    def text(self) -> str:
        return "".join(self.pieces).strip()

    def find(self, *tags: str) -> Element | None:
        """The first element at the end of this path of tags."""
        child = next((child for child in self.children if child.tag == tags[0]), None)
        return child.find(*tags[1:]) if child and tags[1:] else child

    def bad(self, attribute: str) -> InputError:
        return InputError(
            "Line {line}: <{tag}> lacks a valid “{attribute}”.",
            line=self.line,
            tag=self.tag,
            attribute=attribute,
        )

    def unsupported(self) -> InputError:
        return InputError(
            "Line {line}: the element <{tag}> is not supported here.", line=self.line, tag=self.tag
        )

    def word(self, attribute: str, default: str = "") -> str:
        if not (value := self.attributes.get(attribute) or default):
            raise self.bad(attribute)
        return value

    def numbers(self, attribute: str) -> list[float]:
        text = self.text if attribute == "text" else self.attributes.get(attribute, "")
        with suppress(ValueError):
            numbers = list(map(float, text.split()))
            if sum(map(abs, numbers)) < 1e100 and "_" not in text:
                return numbers
        plain = [plain_number(word) for word in text.split()]
        if None in plain:
            raise self.bad(attribute)
        return [float(number or 0) for number in plain]

    def optional(self, attribute: str) -> float | None:
        return self.number(attribute) if self.attributes.get(attribute) else None

    def number(self, attribute: str) -> float:
        text = self.attributes.get(attribute, "")
        try:  # the usual case, at a tenth of the cost
            if abs(number := float(text)) < 1e100 and "_" not in text:
                return number
        except ValueError:
            pass
        if len(numbers := self.numbers(attribute)) != 1:
            raise self.bad(attribute)
        return numbers[0]


def parse_xml(text: str) -> Element:
    """The root element. Entity declarations are refused, since they can exhaust the memory."""
    parser, path = expat.ParserCreate(), [Element("", {}, 0)]

    def start(tag: str, attributes: dict[str, str]) -> None:
        for key, value in attributes.items():
            attributes[key] = value.strip()
        element = Element(tag.rpartition(":")[2], attributes, parser.CurrentLineNumber + skipped)
        path[-1].children.append(element)
        path.append(element)

    def characters(data: str) -> None:
        path[-1].pieces.append(data)

    def refuse(*declaration: Any) -> None:
        raise InputError(
            "Line {line}: XML with entity declarations is refused.", line=parser.CurrentLineNumber
        )

    skipped = text[: len(text) - len(text.lstrip())].count("\n")
    parser.buffer_text = True
    parser.StartElementHandler, parser.CharacterDataHandler = start, characters
    parser.EndElementHandler, parser.EntityDeclHandler = lambda tag: path.pop(), refuse
    try:
        parser.Parse(text.lstrip().encode(errors="replace").decode(), True)
    except expat.ExpatError as error:
        reason = expat.errors.messages[error.code]
        raise InputError(
            "Line {line}: the XML is damaged ({reason}).",
            line=error.lineno + skipped,
            reason=reason,
        ) from None
    return path.pop().children[0]  # the parser and its handlers form a cycle, which holds the path


def root_tag(text: str) -> str:
    """The name of the first element, even of a damaged file. Empty if the text is no XML."""
    if not text.lstrip().startswith("<"):
        return ""
    bare = re.sub(r"<!--.*?(?:-->|\Z)", "", text[:100_000], flags=re.DOTALL)
    match = re.search(r"<(?:[\w.-]+:)?([A-Za-z_][\w.-]*)", bare)
    return match[1] if match else ""
