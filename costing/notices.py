"""A comparison's warnings: each is given once, and the gravest first."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence

from costing.result import Notice, OptionResult
from geotech.records import Message, say

# A report's first page has room for only a few.
_GRAVEST = (
    "ground.not_screened", "ground.liquefaction", "ground.conflict", "ground.gap", "ground.peat", "ground.expansive",
    "prices.not_like_for_like", "ground.below_investigation", "loads.no_quake", "options.not_like_for_like",
    "ground.implausible", "prices.unlikely",
)  # fmt: skip
_MILDEST = ("prices.fallback", "prices.indicative")
_NAME_THEIR_OPTION = ("prices.not_like_for_like",)


def notice(text: Message, language: str, options: Sequence[str] = ()) -> Notice:
    return Notice(text.public_code, text.text(language), text, options[0] if options else None, list(options))


def for_the_leader(
    notices: Iterable[Notice], options: Sequence[OptionResult], leader: OptionResult | None, language: str
) -> list[Notice]:
    """The site's warnings, and one of each sort that the options have, in the figures of the one that leads.

    Every option keeps its own figures in its own `warnings`.
    """
    of_site = [each for each in notices if each.option is None or each.code in _NAME_THEIR_OPTION]
    if not any(each.warnings for each in options):
        of_site = [each for each in notices if each.code != "prices.indicative"]
    in_order = sorted(options, key=lambda each: (each is not leader, not each.passes))
    first: dict[str, Message] = {}
    for warning in (each for option in in_order for each in option.warnings):
        first.setdefault(warning.public_code if warning.code.startswith("ground.") else warning.code, warning)
    found = [notice(each.text, language, each.holds_for) for each in of_site]
    found += [notice(text, language, [e.name for e in in_order if text in e.warnings]) for text in first.values()]
    found += [notice(text, language, [leader.name]) for text in _rough_prices(leader)] if leader else []
    return sorted(found, key=_gravity)


def _rough_prices(option: OptionResult) -> Iterator[Message]:
    if (rough := sum(line.amount for line in option.bill if line.indicative)) > option.direct_cost / 100:
        yield say("prices.indicative", name=option.title, percent=100 * rough / option.direct_cost)


def _gravity(warning: Notice) -> int:
    return _GRAVEST.index(warning.code) if warning.code in _GRAVEST else len(_GRAVEST) + (warning.code in _MILDEST)
