"""What each kind of foundation offers, and the one search that sizes them all."""

from __future__ import annotations

from collections.abc import Callable, Iterable
from dataclasses import dataclass, field, replace
from typing import Generic, TypeVar

from geotech.elements.description import Description
from geotech.elements.works import Quantity, Rates
from geotech.inputs.judgement import WAIVABLE
from geotech.inputs.option import Option
from geotech.records import Check, Message, SolveError, UnbuildableError
from geotech.site.hazards import Formation, check_site
from geotech.site.model import Site

S = TypeVar("S", bound=Option)


@dataclass(frozen=True)
class Assessment:
    """`formations` say where the design stands on the ground, so that the site's hazards can be checked there.

    `reach_m` is the deepest ground that it relies on, and `conditions` are what must be confirmed before it is built.
    """

    checks: list[Check]
    settlement_mm: float | None
    angular_distortion: float | None
    reach_m: float = 0.0
    warnings: list[Message] = field(default_factory=list)
    formations: list[Formation] = field(default_factory=list)
    conditions: list[Message] = field(default_factory=list)

    @property
    def passes(self) -> bool:
        return bool(self.checks) and not any(each.blocks for each in self.checks)

    @property
    def utilisation(self) -> float:
        return max(each.utilisation for each in self.checks if not each.waived)

    @property
    def is_sound(self) -> bool:
        """Whether it passes all but the checks of the site, which an engineer may waive."""
        return bool(self.checks) and all(each.passes or each.id in WAIVABLE for each in self.checks)


@dataclass(frozen=True)
class Kind(Generic[S]):
    """A design is an option with nothing left to choose. `check`, `take_off` and `describe` depend on it alone.

    `propose` yields a few designs, cheapest first, having screened the rest itself; given a design, it yields that.
    Where nothing can pass, it yields the nearest miss. `describe` also gets the option as asked, and the rates.

    Two short cuts for studies are optional. `settlement` gives the `settlement_mm` of `check`. `narrowed` gives the
    option as asked, with those choices of a design fixed that take long to search.
    """

    name: str
    spec: type[S]
    propose: Callable[[S, Site, Rates], Iterable[S]]
    check: Callable[[S, Site], Assessment]
    take_off: Callable[[S, Site], list[Quantity]]
    describe: Callable[[S, S, Site, Rates], Description]
    settlement: Callable[[S, Site], float] | None = None
    narrowed: Callable[[S, S], S] | None = None

    def assess(self, design: S, site: Site) -> Assessment:
        """The kind's own checks, and then those of the site, which are the same for every kind."""
        own = self.check(design, site)
        return replace(own, checks=[*own.checks, *check_site(own.formations, site, design.name)])

    def settles_mm(self, design: S, site: Site) -> float | None:
        """How far a design would settle on another site. It is None where that site cannot hold it up."""
        try:
            return self.settlement(design, site) if self.settlement else self.check(design, site).settlement_mm
        except (SolveError, UnbuildableError):
            return None


def size(kind: Kind[S], option: S, site: Site, rates: Rates) -> tuple[S, Assessment]:
    """The cheapest design that passes the very checks the report prints, or else the nearest miss.

    The nearest is the cheapest that a waiver would let pass, if there is one.
    """
    miss: tuple[S, Assessment] | None = None
    reason = Message("option.no_design")
    for design in kind.propose(option, site, rates):
        try:
            assessment = kind.assess(design, site)
        except SolveError as error:
            reason = error.message
            continue
        if assessment.passes:
            return design, assessment
        if miss is None or _distance(assessment) < _distance(miss[1]):
            miss = design, assessment
    if miss is None:
        raise UnbuildableError(reason)
    return miss


def _distance(miss: Assessment) -> float:
    return 0.0 if miss.is_sound else miss.utilisation
