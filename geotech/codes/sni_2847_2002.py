"""SNI 2847-2002, with the combinations that were used beside it."""

from geotech.codes.edition import Edition
from geotech.codes.edition import LoadFactors as Line

SNI_2847_2002 = Edition(
    title="SNI 2847-2002",
    factored=[
        Line(1.4), Line(1.2, 1.6, 0.5),
        Line(1.2, 1, 0.5, wind=1.6), Line(0.9, wind=1.6),
        Line(1.2, 1, quake=1), Line(0.9, quake=1),
    ],
    service=[
        Line(1), Line(1, 1, 1),
        Line(1, 1, wind=1), Line(1, wind=1),
        Line(1, 1, quake=1), Line(1, quake=1),
    ],
    wind_is_at_strength_level=False,
    phi_flexure=0.80,
    phi_spiral=0.70,
    phi_plain=0.55,
    phi_joint=0.80,
    phi_follows_strain=False,
    beta1=lambda fc_mpa: min(max(0.85 - 0.05 * (fc_mpa - 30) / 7, 0.65), 0.85),
    deepest_axis=lambda fy_mpa: 0.75 * 600 / (600 + fy_mpa),  # three quarters of balanced
    most_steel_ratio="0.75 * 0.85 * beta_1 * f_c / f_y * 600 / (600 + f_y)",
    tabulated_fy_mpa=400,
    shear=1 / 6,
    most_stirrup_shear=2 / 3,
    least_stirrups="max(sqrt(f_c) / 16, 1 / 3) * b_w / f_yt",
    torsion_threshold=1 / 12,
    punching=(1 / 3, 1 / 6, 1 / 12),
    joint_shear=(1.7, 1.25, 1.0),
    development=(12 / 25, 3 / 5),
    hook=0.25,
    column_end_zone_mm=500,
    most_magnifier=2.5,
    slab_span_divisor=1500,
    thinnest_slab_mm=120,
)  # fmt: skip
