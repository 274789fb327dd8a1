"""A line of working as an equation that Word can edit (OMML), from the markup that `formulas.py` writes."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import groupby
from xml.etree import ElementTree

from projects.reports.fonts import text_width
from projects.reports.word.tags import text_of

_MEASURED_AT = 17.3
"""LibreOffice sets every equation at 12 points and never breaks one, so lines are broken to fit a little over that."""
_SCRIPT, _AROUND_A_SCRIPT = 0.65, 4.0
_PIECES = re.compile(r"[\w′.,]+|.")
_STARTS_A_LINE = ("=", "+", "−", "×", "·", "/")


@dataclass
class _Term:
    """A symbol, a number or a sign, with what is written under and over it."""

    text: str
    bold: bool = False
    sub: Sequence[_Term] = ()
    sup: Sequence[_Term] = ()

    @property
    def width(self) -> float:
        scripts = max(sum(each.width for each in script) for script in (self.sub, self.sup))
        return text_width(self.text, _MEASURED_AT, self.bold) + (scripts and _SCRIPT * scripts + _AROUND_A_SCRIPT)


def equations(markup: str, width: float) -> Iterator[str]:
    """An equation for each line that it takes in a width of pixels."""
    for part in markup.split("<br>"):
        for line in _lines(_terms(ElementTree.fromstring(f"<i>{part}</i>")), width):
            yield f"<m:oMath>{_written(line)}</m:oMath>"


def _terms(element: ElementTree.Element, bold: bool = False) -> list[_Term]:
    terms = [_Term(each, bold) for each in _PIECES.findall(element.text or "")]
    for child in element:
        if child.tag == "b":
            terms += _terms(child, True)
        else:
            terms = terms or [_Term("", bold)]
            setattr(terms[-1], child.tag, _terms(child, bold))
        terms += [_Term(each, bold) for each in _PIECES.findall(child.tail or "")]
    return terms


def _lines(terms: list[_Term], width: float) -> list[list[_Term]]:
    """A line ends before a sign or after a semicolon, and the result stays whole."""
    stretches: list[list[_Term]] = [[]]
    for place, term in enumerate(terms):
        if term.text == "(" and place > 1 and terms[place - 2].bold:
            stretches.append([])
        after_space = place > 1 and terms[place - 1].text == " " and not terms[place - 1].bold
        if after_space and (term.text in _STARTS_A_LINE or terms[place - 2].text == ";" or term.text.isalpha()):
            is_an_operand = term.text.isalpha() and terms[place - 2].text in _STARTS_A_LINE
            stretches += [[]] * (not is_an_operand)
        stretches[-1].append(term)
    lines: list[list[_Term]] = [[]]
    for stretch in stretches:
        if lines[-1] and sum(each.width for each in (*lines[-1], *stretch)) > width:
            lines.append([])
        lines[-1] += stretch
    return lines


def _written(terms: Sequence[_Term]) -> str:
    parts: list[str] = []
    for (has_script, bold), group in groupby(terms, key=lambda each: (bool(each.sub or each.sup), each.bold)):
        alike = list(group)
        parts += map(_scripted, alike) if has_script else [_run("".join(each.text for each in alike), bold)]
    return "".join(parts)


def _scripted(term: _Term) -> str:
    tag = "m:s" + "Sub" * bool(term.sub) + "Sup" * bool(term.sup)
    scripts = (
        f"<m:{name}>{_written(each)}</m:{name}>" for name, each in (("sub", term.sub), ("sup", term.sup)) if each
    )
    return f"<{tag}><m:e>{_run(term.text, term.bold)}</m:e>{''.join(scripts)}</{tag}>"


def _run(text: str, bold: bool) -> str:
    """As normal text, so that a decimal comma takes no space after it, and a unit is upright."""
    weight = "<w:rPr><w:b/></w:rPr>" * bold
    return f'<m:r><m:rPr><m:nor/></m:rPr>{weight}<m:t xml:space="preserve">{text_of(text)}</m:t></m:r>'
