"""What analysis programs export besides plain static cases."""

import pytest

from geotech.records import InputError

HEAD = "Joint,Output Case,Case Type,Step Type,FX (kN),FY (kN),FZ (kN),MX (kN-m),MY (kN-m)\n"
DEAD = "1,Dead,LinStatic,,0,0,300,0,0\n2,Dead,LinStatic,,0,0,400,0,0\n"


def case(name, first, second, kind="LinStatic", step=""):
    return "".join(f"{joint},{name},{kind},{step},0,0,{p},0,0\n" for joint, p in ((1, first), (2, second)))


def loads(result, column=0):
    return result["columns"][column]["loads"]


def origins(result):
    return {each["name"]: each.get("origin") for each in result["load_cases"]}


def test_a_spectrum_is_known_without_its_type_by_reactions_that_are_all_positive(read):
    text = "Joint,Load Case/Combo,FX (kN),FY (kN),FZ (kN)\n1,Dead,0,0,300\n1,GX Max,20,1,90\n2,GX Max,20,1,70\n"
    assert origins(read(text, **{"case.GX": "quake"})) == {"quake_x": "spectrum"}
    assert origins(read(text, **{"case.GX": "quake", "origin.GX": "static"})) == {"quake_x": "static"}


def test_the_two_sides_of_a_time_history_are_one_case_without_signs(read):
    result = read(HEAD + DEAD + "1,EQX,LinModHist,Max,20,0,70,0,40\n1,EQX,LinModHist,Min,-25,0,-60,0,-50\n")
    assert (loads(result)["quake_x"], origins(result)) == (
        {"p_kn": 70, "vx_kn": 25, "my_knm": 50},
        {"quake_x": "envelope"},
    )


def test_the_two_sides_of_a_static_cases_steps_keep_their_signs(read):
    result = read(HEAD + DEAD + "1,EQX,LinStatic,Max,-18,0,-60,0,-36\n1,EQX,LinStatic,Min,-22,0,-70,0,-44\n")
    assert (loads(result)["quake_x"], origins(result)) == (
        {"p_kn": -70, "vx_kn": 22, "my_knm": 44},
        {"quake_x": "steps"},
    )


def test_a_vertical_spectrum_pushes_every_column_at_once(read):
    result = read(HEAD + DEAD + "1,RSZ,LinRespSpec,Max,2,0,60,0,1\n2,RSZ,LinRespSpec,Max,2,0,80,0,1\n")
    assert result["load_cases"] == [{"name": "RSZ", "kind": "quake", "origin": "static"}]


def test_types_that_another_file_declares_give_the_kinds(read, asked):
    patterns = (
        "TABLE:  Load Pattern Definitions\nName,Is Auto Load,Type\nKeramik,No,Super Dead\nAtap,No,Dead\nLL,No,{}\n"
    )
    rows = HEAD + DEAD + case("Keramik", 40, 45) + case("Atap", 11, 17) + case("LL", 70, 95)
    assert [(each["name"], each["kind"]) for each in read(rows, patterns.format("Live"))["load_cases"]] == [
        ("Keramik", "dead"),
        ("Atap", "dead"),
    ]
    assert asked(rows, patterns.format("Dead")) == ["case.LL"]


@pytest.mark.parametrize(
    ("rows", "question"),
    [
        (case("Gravity", 380, 510, "NonStatic", "Max"), []),
        (case("Jumlah mati", 300, 400), []),
        (case("Dead NL", 360, 430, "NonStatic"), ["case.Dead NL"]),
        (case("DL", 300, 400), ["case.DL"]),
        (case("SW", 100, 150) + case("Finishing", 200, 250), ["case.Dead"]),
    ],
)
def test_a_case_that_repeats_others_is_left_out_or_asked_about(reading, rows, question):
    found = reading(HEAD + DEAD + case("Live", 80, 110) + rows)
    assert [each.key for each in found.questions] == question
    assert question or list(loads(found.result())) == ["dead", "live"]


def test_a_superimposed_load_that_happens_to_equal_another_is_kept(read):
    assert list(loads(read(HEAD + DEAD + case("SDL", 300, 400) + case("Live", 300, 400)))) == ["dead", "SDL", "live"]


@pytest.mark.parametrize(
    "text",
    [
        "Kolom;X (m);Y (m);Mati (kN)\nA;0;0;300\nB;5;0;400\nJumlah;;;{}",
        "TABLE:  Base Reactions\nOutput Case,Case Type,FZ\n,,kN\nDead,LinStatic,{}\nTABLE:  Joint Reactions\n"
        + HEAD
        + DEAD,
    ],
)
def test_a_total_that_is_not_the_sum_of_its_rows_is_asked_about(asked, read, warned, text):
    assert (asked(text.format(700)), asked(text.format(1100))) == ([], ["totals"])
    assert "700" in warned(read(text.format(1100), totals="rows"), "read.totals")


def test_a_column_of_totals_shows_a_load_that_was_not_read(read, warned):
    text = "Kolom;X (m);Y (m);Mati (kN);Dinding (kN);Hidup (kN);Total (kN)\nA;0;0;300;{};100;{}"
    assert not warned(read(text.format(0, 400)), "read.totals")
    assert warned(read(text.format(60, 460)), "read.totals")


def test_local_axes_turn_a_spectrum_by_its_sizes_and_an_envelope_by_its_bounds(read):
    axes = "TABLE:  Joint Local Axes Assignments 1 - Typical\nJoint,AngleA,AngleB,AngleC,AdvanceAxes\n1,{},0,0,{}\n"
    spectrum = HEAD + DEAD + "1,RS,LinRespSpec,Max,10,10,5,0,0\n"
    assert loads(read(spectrum, axes.format(45, "No")))["RS"] == pytest.approx(
        {"p_kn": 5, "vx_kn": 200**0.5, "vy_kn": 200**0.5}
    )
    envelope = HEAD + "1,SLS,Combination,Max,30,0,500,0,0\n1,SLS,Combination,Min,-10,0,400,0,0\n"
    assert loads(read(envelope, axes.format(-90, "No"))) == {
        "SLS (Max)": {"p_kn": 500, "vy_kn": -10},
        "SLS (Min)": {"p_kn": 400, "vy_kn": 30},
    }
    with pytest.raises(InputError, match="advanced local axes"):
        read(spectrum, axes.format(0, "Yes"))


def test_robots_whole_table_names_its_cases_and_checks_its_sums(read):
    reactions = (
        "Node/Case;FX (kN);FY (kN);FZ (kN)\n1/ 1;1,5;0;300\n1/ 2;0;0;90\n1/ 3 (CQC);20;0;40\n1/ 4 (C);2;0;504\n"
        "2/ 1;-1,5;0;400\n2/ 2;0;0;95\n2/ 3 (CQC);20;0;40\n2/ 4 (C);-2;0;632\n"
        "Case 1;DL1\nSum of val.;0;0;700\nSum of reac.;0;0;700\nSum of forc.;0;0;-700\nCheck val.;0;0;0\n"
        "Precision:;1e-12;1e-20\nCase 2;LL1\nSum of val.;0;0;185\n"
    )
    result = read(reactions, "Node;X (m);Y (m);Z (m);Support\n1;0;0;0;Fixed\n2;6;2;0;Fixed\n")
    assert (result["columns"][1]["y_m"], origins(result)) == (2, {"quake_x": "spectrum"})
    assert loads(result, 1) == {
        "dead": {"p_kn": 400, "vx_kn": 1.5},
        "live": {"p_kn": 95},
        "quake_x": {"p_kn": 40, "vx_kn": 20},
    }


def test_of_a_safe_model_the_loads_are_read_and_of_an_etabs_model_the_reactions(read, warned):
    reactions = "TABLE:  Joint Reactions\nUnique Name,Output Case,FZ (kN)\n7,Dead,11\n"
    applied = "TABLE:  Joint Loads Assignments - Force\n{}UniqueName,LoadPat,FZ (kN),XDim (mm)\n{}7,Dead,-500,400\n"
    line = "TABLE:  Load Assignments - Line Objects - Distributed Loads\nLine,LoadPat,FOverLA\n1,Dead,12\n"
    safe = read(reactions + applied.format("", "") + line)
    assert (loads(safe), bool(warned(safe, "read.spread_loads"))) == ({"dead": {"p_kn": 500}}, True)
    assert loads(read(reactions + applied.format("Story,", "Story3,"))) == {"dead": {"p_kn": 11}}


def wall(rows, places):
    head = "TABLE:  Joint Reactions\nLabel,Unique Name,Output Case,Case Type,FX (kN),FY (kN),FZ (kN)\n"
    mesh = "TABLE:  Objects and Elements - Joints\nElement Name,Object Type,Object Label,Object Name,"
    names = [("1", "1"), ("", "~1"), ("2", "2")]
    text = head + "".join(f"{a},{b},{row}\n" for each in rows for (a, b), row in zip(names, each, strict=True))
    kinds = ["1,Joint,1,1", "~1,Shell,W3,9", "2,Joint,2,2"]
    text += mesh + "Global X (m),Global Y (m),Global Z (m)\n"
    return text + "".join(f"{kind},{x},{y},0\n" for kind, (x, y) in zip(kinds, places, strict=True))


def test_a_walls_points_give_its_moment_with_signs_and_without(read):
    dead = [f"Dead,LinStatic,0,0,{p}" for p in (100, 200, 160)]
    spectrum = [f"RSY,LinRespSpec,0,30,{p}" for p in (300, 0, 280)]
    (column,) = read(wall([dead, spectrum], [(5, 0), (5, 1.5), (5, 3)]))["columns"]
    assert (column["name"], column["y_m"], column["size_y_mm"]) == ("W3", 1.5, 3000)
    assert column["loads"] == {
        "dead": {"p_kn": 460, "mx_knm": -60 * 1.5},
        "quake_y": {"p_kn": 20, "vy_kn": 90, "mx_knm": 580 * 1.5},
    }


def test_the_points_of_a_skew_wall_keep_their_places_and_their_loads(read, warned):
    result = read(wall([[f"Dead,LinStatic,0,0,{p}" for p in (100, 200, 160)]], [(0, 0), (1, 1), (2, 2)]))
    assert [(each["x_m"], each["loads"]["dead"]["p_kn"]) for each in result["columns"]] == [
        (0, 100),
        (1, 200),
        (2, 160),
    ]
    assert "W3" in warned(result, "read.wall")


@pytest.mark.parametrize("label", ["12.0", "1.2E+01", "\x1b[1m12\x1b[0m"])
def test_a_joint_is_the_same_however_its_number_was_saved(read, label):
    result = read(f"{HEAD}12,Dead,LinStatic,,0,0,300,0,0\n{label},Live,LinStatic,,0,0,90,0,0\n")
    assert [(each["name"], list(each["loads"])) for each in result["columns"]] == [("J12", ["dead", "live"])]
