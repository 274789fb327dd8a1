"""SNI 2847:2019, with the combinations of SNI 1727:2020."""

from geotech.codes.edition import Edition
from geotech.codes.edition import LoadFactors as Line

SNI_2847_2019 = Edition(
    title="SNI 2847:2019",
    factored=[
        Line(1.4), Line(1.2, 1.6, 0.5), Line(1.2, 1, 1.6, needs_roof=True),
        Line(1.2, 0, 1.6, wind=0.5, needs_roof=True), Line(1.2, 1, 0.5, wind=1), Line(0.9, wind=1),
        Line(1.2, 1, quake=1), Line(0.9, quake=1),
    ],
    service=[
        Line(1), Line(1, 1), Line(1, roof=1), Line(1, 0.75, 0.75, needs_roof=True),
        Line(1, wind=0.6), Line(1, 0.75, 0.75, wind=0.45), Line(0.6, wind=0.6),
        Line(1, quake=0.7), Line(1, 0.75, quake=0.525), Line(0.6, quake=0.7),
    ],
    wind_is_at_strength_level=True,
    phi_flexure=0.90,
    phi_spiral=0.75,
    phi_plain=0.60,
    phi_joint=0.85,
    phi_follows_strain=True,
    beta1=lambda fc_mpa: 0.65 if fc_mpa >= 55 else min(0.85 - 0.05 * (fc_mpa - 28) / 7, 0.85),
    deepest_axis=lambda fy_mpa: 0.003 / (0.003 + 0.005),  # tension-controlled
    most_steel_ratio="0.85 * beta_1 * f_c / f_y * 0.003 / (0.003 + 0.004)",
    tabulated_fy_mpa=420,
    shear=0.17,
    most_stirrup_shear=0.66,
    least_stirrups="max(0.062 * sqrt(f_c), 0.35) * b_w / f_yt",
    torsion_threshold=0.083,
    punching=(0.33, 0.17, 0.083),
    joint_shear=(1.7, 1.2, 1.0),
    development=(1 / 2.1, 1 / 1.7),
    hook=0.24,
    column_end_zone_mm=450,
    most_magnifier=1.4,
    slab_span_divisor=1400,
    thinnest_slab_mm=125,
)  # fmt: skip
