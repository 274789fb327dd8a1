"""A report on a site, as plain data that can be stored, and shown in either language and any units."""

from __future__ import annotations

from dataclasses import dataclass, field

from geotech.records import Figures, Message, Plot, Step


@dataclass(frozen=True)
class Stratum:
    """`soil` is a soil's name, or empty where there are no data. It is `estimated` where no log names it."""

    top_m: float
    bottom_m: float
    soil: str
    description: str = ""
    estimated: bool = False


@dataclass(frozen=True)
class Log:
    """One borehole or sondir: its strata beside `panels` of readings, which share its scale of depth.

    A panel has one plot, or two that are drawn over each other with a scale each.
    """

    title: Message
    depth_m: float
    water_m: float | None
    strata: list[Stratum]
    panels: list[list[Plot]]
    note: Message | None = None


@dataclass(frozen=True)
class Section:
    """A chapter that is not about an option, such as a study, a load test or a site's hazards."""

    title: Message
    messages: list[Message] = field(default_factory=list)
    figures: Figures = field(default_factory=Figures)
    steps: list[Step] = field(default_factory=list)
    warnings: list[Message] = field(default_factory=list)
    logs: list[Log] = field(default_factory=list)


@dataclass(frozen=True)
class SiteReport:
    """`summary` is the finding in a few sentences, and `warnings` are what bears on it."""

    title: Message
    summary: list[Message]
    warnings: list[Message]
    sections: list[Section]
    engine_version: str
