"""Fill every property of every slice: what was given first, then a named correlation, then a cautious assumption."""

from __future__ import annotations

from typing import Any

import numpy as np

from geotech.constants import WATER_KN_M3
from geotech.ground import correlations as c
from geotech.ground import creep, difficult
from geotech.ground.blows import rod_factor
from geotech.ground.conflicts import reconcile
from geotech.ground.profile import LIFE_YEARS
from geotech.ground.survey import SPT_REACH_M, Survey, runs
from geotech.numeric import Array, Flags
from geotech.records import Message, say

TOTAL_STRESS_ANGLE_DEG = 15.0
"""A clay's c and φ below this angle come from a quick test, so they also bound its undrained strength."""
DRAINED_ANGLE_DEG = 22.0
"""From the angle above to this one, that bound gives way to what the field tests show."""
CLAYEY_FILL_KPA = 10.0
PLASTIC_PERCENT = 12.0
"""A silt with a plasticity index above this behaves as a clay in an earthquake."""
SILT_FINES_PERCENT = 35.0


class Estimate:
    """The arrays of a Profile, down to the end of the investigation, with a note of each correlation used."""

    def __init__(self, survey: Survey) -> None:
        self.survey = survey
        self.estimated: dict[str, Flags] = {}
        self.correlations: list[Message] = []
        self.by_cone, self.by_spt = np.isfinite(survey.qc_kpa), np.isfinite(survey.n)
        self.by_laboratory, self.tested = survey.by_laboratory, survey.is_tested
        # A logged layer with no test still counts, on cautious values, unless the cone should have read it.
        self.known = self.tested | ((survey.layer >= 0) & ~survey.passed_by_cone)
        self.names = np.where(difficult.peat_by_cone(survey), "peat", survey.names).astype("U6")
        self.recent, self.fill_age_unknown = difficult.recent_fill(survey)

        self._weigh()
        self._name_soils()
        self.survey, self.conflicts = reconcile(survey, self.soil, self.cohesive, self.total)
        self._find_undrained_strength()
        self._find_drained_strength()
        self._find_penetration()
        self._find_stiffness()
        self._find_compressibility()
        self._find_creep()
        self._find_grading()

    def _first(self, key: str, given: Any, *fallbacks: tuple[str, Any], where: Any = True) -> Array:
        """The given value, or else the first fallback that has one. Elsewhere than `where`, zero."""
        values = np.where(where, given, 0.0) + np.zeros(len(self.known))
        self.estimated[key] = np.isnan(values)
        for code, fallback in fallbacks:
            used = np.isnan(values) & np.isfinite(fallback)
            if used.any():
                values = np.where(used, fallback, values)
                self.correlations.append(say(code))
        return values

    def _weigh(self) -> None:
        survey, names, water_table_m = self.survey, self.names, self.survey.water_table_m
        wet = survey.middle_m > water_table_m
        moist, saturated = survey.given("unit_weight_kn_m3"), survey.given("saturated_unit_weight_kn_m3")
        given = np.where(wet, _either(saturated, moist), _either(moist, saturated))
        # A sleeve that was not read is taken as that of sand, the lightest. Missing data must not help.
        sleeve = np.where(survey.fs_kpa > 0, survey.fs_kpa, c.ASSUMED["sand"].friction_ratio * survey.qc_kpa)
        by_cone = np.where(names == "peat", np.nan, c.unit_weight_from_cone(survey.qc_kpa, sleeve))
        by_name = c.assumed(np.where(names == "", "clay", names), "unit_weight")
        weight = self._first(
            "unit_weight_kn_m3", given, ("ground.by.weight_cone", by_cone), ("ground.by.weight", by_name)
        )
        self.unit_weight = np.where(wet, np.maximum(weight, WATER_KN_M3 + 0.2), weight)
        column = self.unit_weight * np.diff(survey.edges_m)
        self.total = np.cumsum(column) - column / 2 + WATER_KN_M3 * max(-water_table_m, 0.0)
        self.effective = survey.effective_kpa(self.total)
        recent = self.recent * (self.unit_weight - WATER_KN_M3 * wet) * np.diff(survey.edges_m)
        self.recent_kpa = np.cumsum(recent) - recent / 2

    def _name_soils(self) -> None:
        survey, names = self.survey, self.names
        with_sleeve = c.behaviour_index(survey.qc_kpa, survey.fs_kpa, self.total, self.effective)
        self.index = np.where(survey.fs_kpa > 0, with_sleeve, c.index_without_sleeve(survey.qc_kpa))
        self.soil = np.where(names != "", names, np.where(self.by_cone, c.soil_from_index(self.index), "clay"))
        self.estimated["soil"] = survey.names == ""
        if (self.estimated["soil"] & self.by_cone).any():
            self.correlations.append(say("ground.by.soil_cone"))
        self.silty = np.where(self.by_cone & (names == ""), c.siltiness(self.index), 0.0)
        # Fill may be of any soil, and weak rock may be a hard clay. Tests say which, where there are any.
        quick = (survey.given("cohesion_kpa") > 0) & ~(survey.given("friction_angle_deg") >= TOTAL_STRESS_ANGLE_DEG)
        quick |= (names == "fill") & (survey.given("cohesion_kpa") >= CLAYEY_FILL_KPA)
        clayey = (self.index > c.CLAY_LIKE_INDEX) | (survey.given("compression_index") > 0)
        self.cohesive = (
            np.isin(self.soil, ["clay", "silt", "peat"])
            | np.isfinite(survey.given("undrained_strength_kpa"))
            | (np.isin(self.soil, ["fill", "rock"]) & (quick | clayey))
        )
        penetrated = (survey.n < c.ROCK_N * rod_factor(survey.middle_m - SPT_REACH_M)) | (survey.qc_kpa < c.ROCK_QC_KPA)
        self.is_rock = (self.soil == "rock") & ~self.cohesive & ~penetrated
        # Untested ground is loose or soft, and no better than the tested ground beside it.
        measured = _either(survey.n, c.n_from_cone(survey.qc_kpa, self.index))
        self.cautious_n = c.assumed(self.soil, "n")
        for first, end in runs(~self.tested):
            beside = [measured[at] for at in (first - 1, end) if 0 <= at < len(measured) and np.isfinite(measured[at])]
            if beside:
                self.cautious_n[first:end] = np.minimum(self.cautious_n[first:end], min(beside))

    def _find_undrained_strength(self) -> None:
        survey = self.survey
        cohesion, angle = survey.given("cohesion_kpa"), survey.given("friction_angle_deg")
        self.has_no_angle = self.cohesive & ~(angle > 0)
        given, by_cone = survey.laboratory_undrained_kpa, c.undrained_from_cone(survey.qc_kpa, self.total)
        by_spt = c.STRENGTH_PER_BLOW_KPA * np.minimum(survey.n, c.LARGEST_N)
        by_pair = cohesion + self.effective * np.minimum(np.tan(np.radians(angle)), c.STRENGTH_RATIO)
        in_field = _either(_either(by_cone, by_spt), by_pair)
        quick = (angle < DRAINED_ANGLE_DEG) & ~(by_pair > in_field)
        drained = np.interp(angle, (TOTAL_STRESS_ANGLE_DEG, DRAINED_ANGLE_DEG), (0.0, 1.0))
        soft = np.maximum(c.STRENGTH_PER_BLOW_KPA * self.cautious_n, c.STRENGTH_RATIO * self.effective)
        self.has_strength = np.isfinite([given, by_cone, by_spt, by_pair]).any(axis=0)
        self.undrained = self._first(
            "undrained_kpa",
            given,
            ("ground.by.undrained_pair", np.where(quick, by_pair + drained * (in_field - by_pair), np.nan)),
            ("ground.by.undrained_cone", by_cone),
            ("ground.by.undrained_spt", by_spt),
            ("ground.by.undrained_pair", by_pair),
            ("ground.by.untested", soft),
            where=self.cohesive,
        )

    def _find_drained_strength(self) -> None:
        survey, granular = self.survey, ~self.cohesive & ~self.is_rock
        angle, cohesion = survey.given("friction_angle_deg"), survey.given("cohesion_kpa")
        # A clay's cohesion with no angle is its undrained strength, unless a different one stands beside it.
        is_drained = np.isnan(angle) & (cohesion < survey.given("undrained_strength_kpa"))
        by_cone = c.friction_from_cone(survey.qc_kpa, self.effective)
        by_cone -= self.silty**2 * np.maximum(by_cone - c.ASSUMED["silt"].friction_deg, 0.0)
        as_silt = self.silty**4 * np.minimum(0.1 * c.undrained_from_cone(survey.qc_kpa, self.total), 25)
        self.friction = self._first(
            "friction_deg",
            np.where(self.has_no_angle, np.nan, angle),
            ("ground.by.friction_cone", np.where(granular, by_cone, np.nan)),
            ("ground.by.friction_spt", np.where(granular, c.friction_from_n(np.minimum(survey.n, 50)), np.nan)),
            ("ground.by.friction", c.assumed(self.soil, "friction_deg")),
        )
        self.cohesion = self._first(
            "cohesion_kpa",
            np.where(self.has_no_angle & ~is_drained, np.nan, cohesion),
            ("ground.by.cohesion", np.where(self.has_no_angle, np.minimum(0.1 * self.undrained, 25), np.nan)),
            ("ground.by.rock", np.where(self.is_rock, c.ROCK_COHESION_KPA, np.nan)),
            ("ground.by.friction_cone", np.where(granular & (self.silty > 0), as_silt, np.nan)),
            ("ground.by.no_cohesion", 0.0),
        )

    def _find_penetration(self) -> None:
        survey = self.survey
        by_angle = c.n_from_friction(survey.given("friction_angle_deg"))
        # A granular layer that was tested as c and φ owes some of its strength to c.
        by_angle += np.nan_to_num(survey.given("cohesion_kpa")) / (2 * c.STRENGTH_PER_BLOW_KPA)
        by_strength = np.where(self.cohesive, self.undrained / c.STRENGTH_PER_BLOW_KPA, by_angle)
        n = self._first(
            "n",
            survey.n,
            ("ground.by.n_cone", c.n_from_cone(survey.qc_kpa, self.index)),
            ("ground.by.n_strength", np.where(self.by_laboratory, by_strength, np.nan)),
            ("ground.by.untested", self.cautious_n),
        )
        self.n = np.minimum(n, c.LARGEST_N)
        if self.by_spt.any():
            self.correlations.append(say("ground.by.n60"))
        self.qc = self._first(
            "qc_kpa", survey.qc_kpa, ("ground.by.qc_spt", self.n * c.assumed(self.soil, "qc_per_blow"))
        )
        self.fs = self._first(
            "fs_kpa", survey.fs_kpa, ("ground.by.fs", self.qc * c.assumed(self.soil, "friction_ratio"))
        )

    def _find_stiffness(self) -> None:
        survey = self.survey
        # With no sleeve the ground may be clean sand, which is the softer at one qc. Missing data must not help.
        rubbed = survey.fs_kpa > 0
        by_cone = c.modulus_of_sand(c.blows_of_sand(survey.qc_kpa, self.silty * rubbed), survey.middle_m)
        # Silt with little friction is nearly a very loose sand, and is no stiffer than that.
        least = np.where(rubbed, np.interp(survey.fs_kpa / survey.qc_kpa.clip(1), (0.01, 0.02), (0.5, 1.0)), 0.4)
        clayey = np.interp(self.index, (c.CLAY_LIKE_INDEX, c.CLAY_INDEX), (0.0, 1.0))
        doubt = np.where(self.by_cone & (self.names == ""), least + clayey * (1 - least), 1.0)
        blows = np.where(self.by_spt, self.n, np.fmax(self.n, c.fewest_blows(survey.given("friction_angle_deg"))))
        modulus = self._first(
            "modulus_kpa",
            survey.given("modulus_kpa"),
            ("ground.by.rock", np.where(self.is_rock, c.ROCK_MODULUS_KPA, np.nan)),
            ("ground.by.modulus_clay", np.where(self.cohesive, 300 * doubt * self.undrained, np.nan)),
            ("ground.by.sand_modulus:cone", by_cone),
            ("ground.by.sand_modulus", c.modulus_of_sand(blows, survey.middle_m)),
        )
        self.modulus = np.where(self.estimated["modulus_kpa"], np.maximum(modulus, 300), modulus)
        usual = np.where(self.cohesive, 0.45, 0.3)
        self.poisson = self._first("poisson", survey.given("poisson_ratio"), ("ground.by.poisson", usual))

    def _find_compressibility(self) -> None:
        survey = self.survey
        index, voids = survey.given("compression_index"), survey.given("void_ratio")
        consolidates = self.cohesive | (index > 0)
        usual_voids = np.fmin(index / 0.40 + 0.25, c.assumed(self.soil, "void_ratio"))
        softness = np.where(self.soil == "silt", 0.6, np.maximum(c.assumed(self.soil, "compressibility"), 1.0))
        self.compression = self._first(
            "compression",
            index / (1 + voids),
            ("ground.by.voids", index / (1 + usual_voids)),
            ("ground.by.compression_voids", c.compression_index_from_voids(voids) / (1 + voids)),
            ("ground.by.compression", softness * c.compression_from_strength(self.undrained)),
            where=consolidates,
        )
        stiffest = np.where(self.cohesive, c.recompression_from_strength(self.undrained, self.effective), np.nan)
        self.recompression = self._first(
            "recompression",
            survey.given("recompression_index") / (1 + _either(voids, usual_voids)),
            ("ground.by.recompression:strength", np.fmin(self.compression / 6, stiffest)),
            where=consolidates,
        )
        # Strength shows how hard a clay was once pressed. That of peat comes from its fibres, and shows nothing.
        by_strength = self.cohesive & self.has_strength & (self.soil != "peat")
        before_fill = np.maximum(self.effective - self.recent_kpa, 0.1)
        history = np.maximum(self.undrained / c.STRENGTH_RATIO, before_fill)
        self.preconsolidation = self._first(
            "preconsolidation_kpa",
            _either(survey.given("preconsolidation_kpa"), survey.given("ocr") * self.effective),
            ("ground.by.preconsolidation", np.where(by_strength, history, np.nan)),
            ("ground.by.normally_consolidated", before_fill),
            where=consolidates,
        )
        self.preconsolidation = np.where(consolidates, self.preconsolidation, self.effective)
        given = survey.given("consolidation_coefficient_m2_year")
        self.cv = self._first("cv_m2_year", given, ("ground.by.cv", c.assumed(self.soil, "cv")), where=consolidates)

    def _find_creep(self) -> None:
        survey, peat, consolidates = self.survey, self.soil == "peat", self.compression > 0
        organic = difficult.organic(survey) & consolidates
        self.creep_factor = creep.creep_factor(
            survey.edges_m, consolidates, self.cv, self.undrained, peat, organic, LIFE_YEARS
        )
        self.own_creep = peat * self.creep_factor * self.compression + self.recent * creep.fill_strain(self.n)
        if self.creep_factor.any():
            self.correlations.append(say("ground.by.creep", years=LIFE_YEARS))

    def _find_grading(self) -> None:
        """Which soil could liquefy: sand, gravel, granular fill, and silt that is not shown to be plastic.

        Sand whose fines nothing shows is taken as clean, which liquefies most easily.
        """
        survey = self.survey
        plastic = survey.given("plasticity_index_percent") > PLASTIC_PERCENT
        silt = (self.names == "silt") & np.isnan(survey.given("undrained_strength_kpa")) & ~plastic
        by_cone = c.reads_as_sand(self.qc, self.fs, self.total, self.effective)
        doubtful = np.where(self.by_cone, by_cone & (silt | (self.names == "")), silt)
        self.sand_like = (self.soil != "rock") & (~self.cohesive | doubtful)
        usual = np.where(self.names == "silt", SILT_FINES_PERCENT, 0.0)
        by_sleeve = np.where(survey.fs_kpa > 0, c.fines_from_index(self.index), np.nan)
        self.fines = _either(survey.given("fines_percent"), _either(by_sleeve, usual))


def _either(first: Array, second: Array) -> Array:
    return np.where(np.isnan(first), second, first)
