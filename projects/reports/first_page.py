"""Page one of the report: the answer, what it rests on, why, and what to bear in mind. It is always one page.

Its texts are measured here, in pixels and by the sizes of `print.css`, so that the PDF and Word hold the same ones.
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field
from itertools import zip_longest

from costing.result import Comparison, OptionResult
from geotech.records import Message, number, say
from projects.reports.blocks import WIDTH, Answer, GroupStyle, KeyFigure, Title
from projects.reports.charts import CHARTS
from projects.reports.composer import Composer
from projects.reports.fonts import break_lines, wrap
from projects.reports.overview import caveats, passed_over, recommended, saving_of
from projects.reports.svg import size_of
from projects.reports.units import short_rupiah

_ROOM, _FOR_A_LOGO = 925, 26
"""Between the letterhead and the foot of the page, less a margin for error."""
_HEADING = 42
_CAPTION = 46
_LEAST_ROOM = 150
"""The chart moves to page two if it would leave less than this for reasons and caveats."""
_IN_THE_ANSWER, _BESIDE = WIDTH - 40, 200
_IN_A_PANEL, _PANEL, _PANEL_TYPE = WIDTH - 56, 54, 12.0
_CUTS = [(lines, 30) for lines in (40, 12, 8, 6, 5, 4, 3)] + [(3, items) for items in range(12, 0, -1)]
"""The most lines of an item and the most items of a panel, in the order in which they are tried."""
_LESSER_CAVEATS = ("ground.estimated", "prices.fallback")
"""Nearly every project has these, so they are the first to give way."""


@dataclass
class LeftOver:
    """What page two takes up: lists that page one had to cut short, more reasons, and the chart."""

    in_full: list[tuple[Message, Sequence[Message]]] = field(default_factory=list)
    reasons: list[Message] = field(default_factory=list)
    chart: bool = False


def first_page(paper: Composer, comparison: Comparison, featured: OptionResult | None) -> LeftOver:
    """Conditions, waivers and the decision come first. Reasons and caveats take turns at the room that is left."""
    chosen, left_over = recommended(comparison), LeftOver()
    closing = " ".join(paper.text(say(code)) for code in ("reports.standing_caveat", "reports.more_caveats"))
    title, answer = paper.title_block(), _answer(paper, comparison, chosen)
    paper.add(answer)
    room = _ROOM - _FOR_A_LOGO * bool(paper.letterhead.logo) - _title_height(title)
    room -= _answer_height(answer) + _HEADING + _bullet_height(closing)
    panels: dict[GroupStyle, Sequence[Message]] = {
        "conditions": [each.text for each in chosen.conditions] if chosen else [],
        "judgements": comparison.judgements,
    }
    room -= _panels(paper, {style: each for style, each in panels.items() if each}, room, left_over)
    room -= _HEADING

    chart = _CAPTION + size_of(CHARTS["cost"](comparison, paper.language, width=WIDTH))[1] if chosen else room
    left_over.chart = room - chart < _LEAST_ROOM
    reasons = [each for each in comparison.verdict[1:] if each.public_code != "costing.verdict.decided"]
    warnings = _one_of_each_kind(comparison, featured)
    shown, minded = _taking_turns(paper, [reasons, warnings], room if left_over.chart else room - chart)
    paper.bullets(shown, say("reports.why" if chosen else "reports.why_none"))
    if not left_over.chart:
        paper.chart("cost", comparison)
    paper.bullets([*minded, closing], say("reports.caveats"))

    beside_its_option = [paper.text(each.reason) for each in comparison.options if each.reason]
    left_over.reasons = [
        each for each in reasons[len(shown) :] if not any(told in paper.text(each) for told in beside_its_option)
    ]
    return left_over


def _answer(paper: Composer, comparison: Comparison, chosen: OptionResult | None) -> Answer:
    if not chosen:
        return Answer("", paper.text(say("reports.none_recommended")), paper.text(comparison.verdict[0]), passes=False)

    def key_figure(*parts: Message | str) -> KeyFigure:
        return KeyFigure(*map(paper.text, parts))

    in_full = say("reports.with_overhead", cost=f"Rp{number(chosen.total_cost, paper.language, '.0f')}")
    figures = [key_figure(say("reports.total_cost"), short_rupiah(chosen.total_cost, paper.language), in_full)]
    if chosen.settlement_mm is not None:
        limit = say("reports.limit_is", limit=chosen.settlement_limit_mm) if chosen.settlement_limit_mm else ""
        settles = say("reports.millimetres", value=chosen.settlement_mm)
        figures.append(key_figure(say("reports.settlement"), settles, limit))
    if chosen.days_on_site:
        days = say("reports.count_days", days=chosen.days_on_site)
        figures.append(key_figure(say("reports.time_on_site"), days, say("reports.an_estimate")))
    kicker, beside = say("reports.recommendation"), None
    if cheapest := passed_over(comparison):
        saving = saving_of(cheapest, chosen)
        kicker, beside = say("reports.decided"), key_figure(say("reports.cheapest"), paper.name(cheapest.title), saving)
    return Answer(paper.text(kicker), paper.name(chosen.title), paper.text(chosen.summary), figures, beside)


def _panels(paper: Composer, panels: dict[GroupStyle, Sequence[Message]], room: float, left_over: LeftOver) -> float:
    """Adds them, and gives their height. If need be, long items are cut short, and then the last are left out."""
    whole = [[" ".join(paper.text(each).split()) for each in messages] for messages in panels.values()]
    overleaf = paper.text(say("reports.overleaf"))
    for most_lines, most_items in _CUTS:
        kept = [[_shortened(text, most_lines) for text in texts[:most_items]] for texts in whole]
        kept = [texts if texts == full else [*texts, overleaf] for texts, full in zip(kept, whole, strict=True)]
        height = sum(_PANEL + sum(_bullet_height(each, _PANEL_TYPE, _IN_A_PANEL) for each in texts) for texts in kept)
        if height <= room:
            break
    for (style, messages), texts, full in zip(panels.items(), kept, whole, strict=True):
        with paper.group(style):
            paper.bullets(texts, say(f"reports.{style}"))
        if texts != full:
            left_over.in_full.append((say(f"reports.{style}"), messages))
    return height


def _shortened(text: str, most_lines: int) -> str:
    lines = wrap(text, _PANEL_TYPE, _IN_A_PANEL, most_lines)
    return " ".join(lines) if lines[-1].endswith("…") else text


def _taking_turns(paper: Composer, lists: Sequence[Sequence[Message]], room: float) -> list[list[Message]]:
    """The start of each list, taking one item from each in turn for as long as they fit."""
    taken: list[list[Message]] = [[] for _ in lists]
    for place, items in enumerate(zip_longest(*lists)):
        for so_far, item in zip(taken, items, strict=True):
            if item and len(so_far) == place and (height := _bullet_height(paper.text(item))) <= room:
                so_far.append(item)
                room -= height
    return taken


def _one_of_each_kind(comparison: Comparison, featured: OptionResult | None) -> list[Message]:
    concerns: dict[str, Message] = {}
    for each in caveats(comparison, featured):
        concerns.setdefault(each.code, each.text)
    return [concerns[code] for code in sorted(concerns, key=lambda code: code in _LESSER_CAVEATS)]


def _title_height(title: Title) -> float:
    name = _height(title.name, 18 if title.is_long else 28, WIDTH, 1.15, bold=True)
    return 18 + name + (11 + _height(title.where, 14, WIDTH) if title.where else 0)


def _answer_height(answer: Answer) -> float:
    width = _IN_THE_ANSWER - (_BESIDE + 16 if answer.beside else 0)
    told = 27 + _height(answer.name, 23, width, 1.2, bold=True) + _height(answer.summary, 14, width)
    beside = 80 + _height(answer.beside.figure, 15, _BESIDE - 24, bold=True) if answer.beside else 0
    return 46 + max(told, beside) + (76 if answer.figures else 0)


def _bullet_height(text: str, size: float = 13.0, width: float = WIDTH - 18) -> float:
    return 3 + _height(text, size, width)


def _height(text: str, size: float, width: float, leading: float = 1.38, *, bold: bool = False) -> float:
    return len(break_lines(text, size, width, bold)) * size * leading
