import pytest
from hypothesis import given
from hypothesis import strategies as st

from geotech.records import InputError
from projects.readers.structure.case_names import basic_kind, combination_kind, is_combination

G = 9.80665
ETABS = (
    "TABLE:  Joint Reactions\nStory,Label,Unique Name,Output Case,Case Type,Step Type,Step Number,FX,FY,FZ,MX,MY,MZ\n"
    ",,,,,,,{0},{0},{0},{1},{1},{1}\n"
)
KN = ETABS.format("kN", "kN-m")
DEAD = "Base,1,7,Dead,LinStatic,,,1,2,300,4,5,6\n"
JOINTS = (
    "TABLE:  Point Object Connectivity\nUniqueName,Story,PointBay,X,Y,Z\n,,,mm,mm,mm\n"
    "1,Story1,1,9000,9000,3000\n7,Base,1,6000,4000,0\n"
)
ON_FOUNDATION = {"p_kn": 300, "vx_kn": -1, "vy_kn": -2, "mx_knm": -4, "my_knm": -5}

ANL = """\
     1. STAAD SPACE
     2. UNIT MMS KN
     3. JOINT COORDINATES
     4. 1 0 0 0; 2 6000 0 4000; 3 6000 3000 4000
     5. MEMBER INCIDENCES
     6. 1 2 3
     7. LOAD 1 LOADTYPE Dead  TITLE STRUCTURE
     8. LOAD 2 LOADTYPE Seismic  TITLE EQ Z
     9. LOAD COMB 3 ALL
    10. 1 1.2 2 1.0
   SUPPORT REACTIONS -UNIT MTON METE    STRUCTURE TYPE = SPACE
   -----------------
 JOINT  LOAD   FORCE-X   FORCE-Y   FORCE-Z     MOM-X     MOM-Y     MOM Z

      1    1      1.00     30.00      2.00      4.00      6.00      5.00
           2      0.00     -3.00     -5.00      0.00      0.00      0.00
           3      1.20     33.00     -2.60      4.80      7.20      6.00
\f     STAAD SPACE                                              -- PAGE NO.    2
      2    1      0.00     20.00      0.00      0.00      0.00      0.00
           2      0.00      3.00     -5.00-123456.78      0.00      0.00
           3      0.00     27.00     -5.00      0.00      0.00      0.00
   ************** END OF LATEST ANALYSIS RESULT **************
      1    1      9.00      9.00      9.00      9.00      9.00      9.00
"""


def loads(result):
    return result["columns"][0]["loads"]


@pytest.mark.parametrize("files", [(KN + DEAD + JOINTS,), (KN + DEAD, JOINTS), (JOINTS, KN + DEAD)])
def test_reactions_become_loads_on_the_foundation_at_their_own_joints(read, files):
    assert read(*files)["columns"] == [{"name": "J1", "x_m": 6, "y_m": 4, "loads": {"dead": ON_FOUNDATION}}]


@pytest.mark.parametrize(
    ("force", "moment", "kn", "knm"),
    [("tonf", "tonf-m", G, G), ("kgf", "kgf-cm", G / 1e3, G / 1e5), ("N", "N-mm", 1e-3, 1e-6),
     ("kip", "kip-ft", 4.448222, 1.355818), ("KN", "KN-mm", 1, 1e-3)],
)  # fmt: skip
def test_any_of_the_programs_units_are_converted(read, force, moment, kn, knm):
    dead = loads(read(ETABS.format(force, moment) + DEAD))["dead"]
    assert (dead["p_kn"], dead["my_knm"]) == pytest.approx((300 * kn, -5 * knm), rel=1e-6, abs=1e-6)


def test_reactions_without_units_are_asked_about(asked):
    assert asked(ETABS.format("", "") + DEAD) == ["force_unit", "moment_unit"]


def test_sap2000_reads_alike_from_its_tables_and_its_text(read):
    book = {
        "Joint Coordinates": [
            ["TABLE:  Joint Coordinates"],
            ["Joint", "CoordSys", "CoordType", "XorR", "Y", "Z", "SpecialJt", "GlobalX", "GlobalY", "GlobalZ"],
            ["Text", "Text", "Text", "m", "m", "m", "Yes/No", "m", "m", "m"],
            ["1", "OTHER", "Cartesian", 1, 1, 0, "No", 6, 4, 0],
        ],
        "Joint Reactions": [
            ["TABLE:  Joint Reactions"],
            ["Joint", "OutputCase", "CaseType", "F1", "F2", "F3", "M1", "M2", "M3"],
            ["Text", "Text", "Text", "KN", "KN", "KN", "KN-m", "KN-m", "KN-m"],
            ["1", "DEAD", "LinStatic", 1, 2, 300, 4, 5, 6],
        ],
        "Element Joint Forces - Frames": [
            ["TABLE:  Element Joint Forces - Frames"],
            ["Frame", "Joint", "OutputCase", "F1", "F2", "F3"],
            ["1", "9", "DEAD", 1, 1, 1],
        ],
    }
    text = (
        'TABLE:  "PROGRAM CONTROL"\n   ProgramName=SAP2000   CurrUnits="KN, m, C"\n\n'
        'TABLE:  "JOINT COORDINATES"\n   Joint=1   XorR=6   Y=4   Z=0\n\nTABLE:  "JOINT REACTIONS"\n'
        "   Joint=1   OutputCase=DEAD   CaseType=LinStatic   F1=1   F2=2 _\n   F3=300   M1=4   M2=5   M3=6\n"
    )
    expected = [{"name": "J1", "x_m": 6, "y_m": 4, "loads": {"dead": ON_FOUNDATION}}]
    assert read(book)["columns"] == read(text)["columns"] == expected


def test_a_staad_listing_is_turned_so_that_z_is_up(read):
    first, second = read(ANL)["columns"]
    turned = {"p_kn": 30 * G, "vx_kn": -G, "vy_kn": 2 * G, "mx_knm": -4 * G, "my_knm": 5 * G}
    assert first["loads"] == {
        "dead": pytest.approx(turned),
        "quake_y": pytest.approx({"p_kn": -3 * G, "vy_kn": -5 * G}),
    }
    assert (second["name"], second["x_m"], second["y_m"]) == ("J2", 6, -4)


@given(st.tuples(*[st.integers(-50, 50)] * 2), st.tuples(*[st.integers(-40, 40)] * 2), st.integers(300, 900))
def test_turning_staads_axes_keeps_the_moment_about_the_origin(read, place, shear, weight):
    (x, z), (fx, fz) = place, shear
    head = "Node\tL/C\tFx kN\tFy kN\tFz kN\tMx kNm\tMy kNm\tMz kNm\n"
    result = read(f"{head}5\t1 DL\t{fx}\t{weight}\t{fz}\t{fz}\t0\t{fx}", f"Node\tX m\tY m\tZ m\n5\t{x}\t0\t{z}")
    column, dead = result["columns"][0], loads(result)["dead"]
    # The reaction's moment about X is Mx − z·Fy, and the load's is its opposite.
    assert dead.get("mx_knm", 0) - column["y_m"] * dead["p_kn"] == -(fz - z * weight)
    assert dead.get("my_knm", 0) + column["x_m"] * dead["p_kn"] == fx + x * weight


@pytest.mark.parametrize(
    ("name", "kind"),
    [
        ("SIDL", "dead"), ("Beban Mati", "dead"), ("1 DL", "dead"), ("Super Dead", "dead"), ("Roof dead", "dead"),
        ("Live Roof", "roof"), ("Lr", "roof"), ("HIDUP", "live"), ("Hujan", "rain"), ("Wx", "wind"), ("EQ-X", "quake"),
        ("Gempa Y", "quake"), ("SPECX", "quake"), ("Ex", "quake"), ("EQX+e", "quake"), ("Temperature", None),
        ("LOAD CASE 1", None), ("G-X", None), ("Q Y", None), ("Super imposed", "dead"),
    ],
)  # fmt: skip
def test_cases_are_known_by_their_usual_names(name, kind):
    assert basic_kind(name) == kind
    assert not is_combination(name, "linstatic")


@pytest.mark.parametrize(
    ("name", "kind"),
    [
        ("101 DL + LL", "service"), ("D+L", "service"), ("1.2D+1.6L", "factored"), ("1,4 DL", "factored"),
        ("5 1.5(DL+LL)", "factored"), ("0.9D+1.0EX", "factored"), ("COMB2: 1.2D + 1.6L", "factored"),
        ("SLS 1", "service"), ("COMB1", None), ("G+psiQ", None), ("1.1D+0.7E", None),
    ],
)  # fmt: skip
def test_combinations_are_known_by_their_factors(name, kind):
    assert is_combination(name, "")
    assert combination_kind(name) == kind


def test_combinations_and_modes_are_never_added_to_the_cases(read, warned):
    rows = "Base,1,7,SDL,LinStatic,,,0,0,50,0,0,0\nBase,1,7,U1,Combination,,,0,0,490,0,0,0\n"
    result = read(KN + rows + DEAD + "Base,1,7,Modal,LinModEigen,Mode,1,9,9,9,9,9,9\n")
    assert loads(result) == {"dead": ON_FOUNDATION, "SDL": {"p_kn": 50}}
    assert result["load_cases"] == [{"name": "SDL", "kind": "dead"}]
    assert "U1" in warned(result, "read.cases_left_out")


def test_a_case_or_a_lone_combination_of_unknown_kind_is_asked_about(read, asked):
    assert asked(KN + DEAD + "Base,1,7,Soil,LinStatic,,,0,0,5,0,0,0") == ["case.Soil"]
    text = KN + "Base,1,7,COMB1,Combination,Max,,0,0,490,0,0,0\nBase,1,7,COMB1,Combination,Min,,0,0,200,0,0,0\n"
    assert asked(text) == ["case.COMB1"]
    result = read(text, **{"case.COMB1": "factored"})
    assert loads(result) == {"COMB1 (Max)": {"p_kn": 490}, "COMB1 (Min)": {"p_kn": 200}}
    with pytest.raises(InputError, match="cannot be 'dead'"):
        read(text, **{"case.COMB1": "dead"})


def test_an_older_export_names_the_sides_of_an_envelope_in_the_case(read):
    head = "Story,Joint Label,Load Case/Combo,FX (kN),FY (kN),FZ (kN)\n"
    rows = "Base,1,Dead Max,0,0,300\nBase,1,Dead Min,0,0,290\nBase,1,DCon1,0,0,420\n"
    assert loads(read(head + rows)) == {"dead": {"p_kn": 300}}


def test_steps_that_differ_are_alternatives_and_steps_alike_are_one(read):
    forces = ("-50,0,9", "-50,0,9", "0,-40,7")
    result = read(
        KN + DEAD + "".join(f"Base,1,7,EQ,LinStatic,Step By Step,{n},{each},0,0,0\n" for n, each in enumerate(forces))
    )
    assert loads(result) == {
        "dead": ON_FOUNDATION,
        "quake_x": {"p_kn": 9, "vx_kn": 50},
        "quake_y": {"p_kn": 7, "vy_kn": 40},
    }


@pytest.mark.parametrize(
    ("row", "said"),
    [
        ("Base,2,8,Dead,LinStatic,,,1,2,n/a,4,5,6", "line 5: 'n/a' under 'FZ kN'"),
        ("Base,2,8,Dead,LinStatic,,,1,2", "line 5: 'FZ kN' is empty"),
        ("Base,1,7,Dead,LinStatic,,,1,2,999,4,5,6", "line 5: J1 already has 'Dead' on line 4"),
    ],
)
def test_a_bad_row_of_loads_stops_the_import_rather_than_lighten_the_building(read, row, said):
    with pytest.raises(InputError, match=said):
        read(KN + DEAD + row)


def test_a_weight_that_comes_out_upward_is_asked_about(read, asked):
    text = KN + "Base,1,7,Dead,LinStatic,,,-1,-2,-300,-4,-5,-6"
    assert asked(text) == ["signs"]
    assert loads(read(text, signs="reverse_all")) == {"dead": ON_FOUNDATION}


def test_headers_that_contradict_the_weight_lead_to_a_question_about_the_axis(asked):
    assert asked("Node,L/C,Fx kN,Fy kN,Fz kN\n1,1 DL,1,2,300\n") == ["vertical_axis"]


def test_a_whole_export_gives_each_reaction_once(read):
    design = KN.replace("Joint Reactions", "Joint Design Reactions") + "Base,1,7,DConS1,Combination,,,0,0,420,0,0,0\n"
    walls = "TABLE:  Integrated Wall Reactions\nStory,UniqueName,Output Case,FZ\n,,,kN\nBase,3,Dead,900\n"
    forces = "TABLE:  Column Forces\nColumn,Load Case/Combo,P\n,,kN\nC1,Dead,-300\n"
    result = read(design + KN + DEAD + walls + forces + JOINTS)
    assert result["columns"] == [{"name": "J1", "x_m": 6, "y_m": 4, "loads": {"dead": ON_FOUNDATION}}]


def test_the_sums_of_an_old_export_are_no_column_and_its_points_need_no_z(read):
    reactions = "Story;Point;Load;FZ (kN)\nBASE;1;DEAD;300\nSummation;0, 0, Base;DEAD;300\n"
    result = read(reactions, "Point;X (m);Y (m);DZBelow (m)\n1;3;4;0\n2;5;4;0\n")
    assert result["columns"] == [{"name": "J1", "x_m": 3, "y_m": 4, "loads": {"dead": {"p_kn": 300}}}]


def test_staads_summary_of_extremes_is_refused(read):
    with pytest.raises(InputError, match="summary of reactions"):
        read(",Node,L/C,Fx kN,Fy kN\nMax Fx,4,1 DL,9,300\nMin Fx,7,1 DL,-9,280\n")


def test_a_case_named_as_a_sum_is_asked_about_and_not_dropped_as_a_combination(asked):
    assert asked(KN + DEAD + "Base,1,7,SDL+Dinding,LinStatic,,,0,0,50,0,0,0") == ["case.SDL+Dinding"]
    assert asked("Joint,OutputCase,F3 (kN)\n1,DL+SDL,300\n1,LL,100") == ["case.DL+SDL"]


@pytest.mark.parametrize(("factored_kn", "is_warned"), [(1.2 * 300 + 1.6 * 100, False), (1.2 * 450 + 1.6 * 100, True)])
def test_a_combination_too_heavy_for_the_cases_shows_that_one_is_missing(read, warned, factored_kn, is_warned):
    result = read(f"Joint,OutputCase,F3 (kN)\n1,DEAD,300\n1,LIVE,100\n1,COMB1,{factored_kn}")
    assert bool(warned(result, "read.weight_missing")) == is_warned


def test_loads_that_no_building_has_are_warned_of(read, warned):
    result = read("Joint,OutputCase,F3 (N)\n1,DEAD,300")
    assert "0.30 kN" in warned(result, "read.weight_doubted")
    assert warned(result, "read.no_live")
