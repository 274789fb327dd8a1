"""A basement in words and pictures: its wall, its floor and its parking."""

from __future__ import annotations

from dataclasses import replace

from geotech.concrete import bars_text
from geotech.elements import schedule_table
from geotech.elements.basement.design import complete_basement, floor_bars, wall_bars
from geotech.elements.basement.option import COVER_MM, PARKING_HEIGHT_M, Basement, Box, wall_height_m
from geotech.elements.basement.parking import Parking, lay_out
from geotech.elements.basement.ramp import ramp_assumptions
from geotech.elements.description import Description
from geotech.geometry import polygons
from geotech.geometry.polygons import XY
from geotech.records import Drawing, Figures, Heading, Message, Shape, Table, say
from geotech.records.figures import Cell
from geotech.site.model import Site
from geotech.walls.parking import FLOOR_M2_PER_CAR, parking_demand

WIDE_BAY_USES = ("shop", "hotel", "hospital")


def parking_of(design: Basement, box: Box, site: Site) -> Parking:
    if wall_height_m(design, box) < PARKING_HEIGHT_M:
        return Parking()
    width_m = 2.5 if site.job.building.use in WIDE_BAY_USES else 2.3
    return lay_out(polygons.offset(box.outline_m, -design.wall_m), site.loads.columns, box.retained_m, width_m)


def describe_basement(basement: Basement, box: Box, site: Site) -> Description:
    design = complete_basement(basement, box, site)
    assert design.vertical_bars and design.horizontal_bars, "a design has nothing left out"
    height_m, area_m2, parking = wall_height_m(design, box), polygons.area(box.outline_m), parking_of(design, box, site)
    summary = say("basement.summary", area=area_m2, height=height_m, depth=box.retained_m)
    bars = {"vertical": bars_text(design.vertical_bars), "horizontal": bars_text(design.horizontal_bars)}
    facts = [
        summary,
        say("basement.wall", thickness=1000 * design.wall_m, support=say(f"choice.{design.support}"), **bars),
    ]
    assumptions = [say("basement.pressures", surcharge=design.surcharge_kpa), *ramp_assumptions(design, box)]
    if design.support == "propped":
        assumptions.append(say("basement.propped"))
    if height_m > design.height_m + 1e-9:
        assumptions.append(say("basement.raised", asked=design.height_m, height=height_m))
    if box.own_floor and design.floor_bars:
        facts.append(
            say(
                "basement.floor_fact",
                edge=box.edge_strip_m,
                thickness=1000 * design.floor_m,
                bars=bars_text(design.floor_bars),
            )
        )
        assumptions.append(say("basement.floor_rests"))

    schedule = schedule_table(
        wall_bars(design, box, site) + floor_bars(design, box), design.materials(site), "basement_bars"
    )
    figures = Figures([_section(design, box, site)], [], [replace(schedule, title=say("basement.schedule"))])
    if not parking.ramp:
        facts.append(say("basement.no_parking", height=PARKING_HEIGHT_M))
        return Description(summary, facts, [say("basement.space", area=area_m2)], assumptions, figures)
    benefit, table = _demand(parking, site)
    figures += Figures([_parking_plan(parking, design, box, site)], [], [table], ["parking"])
    bays = len(parking.cars) + len(parking.motorcycles) / 2
    return Description(summary, facts, [benefit], assumptions, figures, parking_bays=bays)


def _demand(parking: Parking, site: Site) -> tuple[Message, Table]:
    building, cars, motorcycles = site.job.building, len(parking.cars), len(parking.motorcycles)
    rows: list[list[Cell]] = [[say("basement.cars"), cars], [say("basement.motorcycles"), motorcycles]]
    benefit, note = say("basement.parking", cars=cars, motorcycles=motorcycles), say("basement.no_demand")
    if building.use and building.use in FLOOR_M2_PER_CAR and building.gross_floor_area_m2:
        demand = parking_demand(
            use=building.use, gross_floor_area_m2=building.gross_floor_area_m2, cars=cars, motorcycles=motorcycles
        )
        rows.append([say("walls.cars_required"), demand.cars_required])
        rows.append([say("walls.share_by_cars"), say("basement.share", share=demand.share_by_cars)])
        rows.append([say("walls.share_with_motorcycles"), say("basement.share", share=demand.share_with_motorcycles)])
        benefit = say("basement.parking:share", cars=cars, motorcycles=motorcycles, share=demand.share_with_motorcycles)
        note = say("basement.rate", area=FLOOR_M2_PER_CAR[building.use])
    return benefit, Table(
        say("basement.demand"),
        [Heading(say("basement.item")), Heading(say("basement.value"))],
        rows,
        "parking_demand",
        note=note,
    )


def _parking_plan(parking: Parking, design: Basement, box: Box, site: Site) -> Drawing:
    outer, inner = polygons.anticlockwise(box.outline_m), polygons.offset(box.outline_m, -design.wall_m)
    walls = zip(polygons.edges(outer), polygons.edges(inner), strict=True)
    shapes = [Shape("polygon", "aisle", aisle) for aisle in parking.aisles]
    shapes += [Shape("polygon", "bay", bay) for bay in parking.cars + parking.motorcycles]
    shapes += [Shape("polygon", "wall", [a, b, d, c], subject="basement_wall") for (a, b), (c, d) in walls]
    shapes.append(Shape("polygon", "ramp", parking.ramp))
    shapes += [
        Shape("polygon", "column", polygons.rectangle(each.x_m, each.y_m, each.size_x_mm / 1000, each.size_y_mm / 1000))
        for each in site.loads.columns
    ]
    shapes.append(Shape("text", "text", [polygons.centroid(parking.ramp)], text=say("basement.ramp")))
    note = say(
        "basement.plan_note", cars=len(parking.cars), motorcycles=len(parking.motorcycles), aisle=parking.aisle_m,
        width=parking.ramp_width_m, length=parking.ramp_length_m,
    )  # fmt: skip
    return Drawing("parking", say("basement.plan"), "plan", shapes, note=note)


def _block(x0: float, y0: float, x1: float, y1: float) -> list[XY]:
    return [(x0, y0), (x1, y0), (x1, y1), (x0, y1)]


def _section(design: Basement, box: Box, site: Site) -> Drawing:
    """Through the wall, with the soil on the left and ground level at zero. A raft is drawn only as its top."""
    assert design.vertical_bars and design.horizontal_bars, "a design has nothing left out"
    floor, t, cover, edge = -box.floor_depth_m, design.wall_m, COVER_MM / 1000, design.wall_m + box.edge_strip_m
    top, slab = floor + wall_height_m(design, box), floor - (design.floor_m if box.own_floor else 0.4)
    under, reach = min(slab, floor - t), max(2.5, 0.7 * (top - floor))
    profile = site.ground.under(*polygons.centroid(box.outline_m))
    soil = str(profile.soil[profile.index(box.retained_m / 2)])
    base = [(0.0, floor), (0.0, under), (edge, under), (edge, slab), (t + reach, slab), (t + reach, floor)]
    shapes = [
        Shape("polygon", "soil", _block(-reach, min(under, -0.3), 0, 0), fill=soil),
        Shape("polygon", "wall" if box.own_floor else "raft", base),
        Shape("polygon", "wall", _block(0, floor, t, top), subject="basement_wall"),
        Shape("dimension", "dimension", [(t, top), (t, floor)], reach),
        Shape("dimension", "dimension", [(0, top), (t, top)], 0.3),
    ]
    if (water := -site.ground.highest_water_m) > under:
        shapes.append(Shape("line", "water", [(-reach, water), (0, water)]))
    pitch, dot = design.horizontal_bars.spacing_mm / 1000, 2 * design.horizontal_bars.diameter_mm / 1000
    levels = [floor + cover + pitch * index for index in range(int((top - floor - 2 * cover) / pitch) + 1)]
    for x, bend, inward in ((cover, under + cover, dot), (t - cover, floor - cover, -dot)):
        shapes.append(Shape("line", "bar", [(x, top - cover), (x, bend), (max(edge, t + 0.5), bend)]))
        shapes += [Shape("circle", "bar", [(x + inward, y)], dot) for y in levels]
    labels = (
        (
            levels[2 * len(levels) // 3] - pitch / 2,
            say("basement.vertical_label", bars=bars_text(design.vertical_bars)),
        ),
        (levels[len(levels) // 3], say("basement.horizontal_label", bars=bars_text(design.horizontal_bars))),
    )
    for y, label in labels:
        shapes.append(Shape("line", "dimension", [(t - cover, y), (t + 0.22 * reach, y)]))
        shapes.append(Shape("text", "text", [(t + 0.45 * reach, y)], text=label))
    return Drawing("basement_section", say("basement.section"), "section", shapes, note=say("basement.section_note"))
