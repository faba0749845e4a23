"""The truss's members, and the loads at its nodes."""

from typing import Annotated

from xlcalc.formula import (
    Expr,
    Num,
    Number,
    Text,
    described,
    maximum,
    stated,
)
from xlcalc.formula.designations import Family
from xlcalc.loads.bridge_code import SNI_1725, STANDARD, LoadOptions
from xlcalc.loads.combinations import TrafficFactor
from xlcalc.loads.traffic import ABOVE_DECK, truck_reaction
from xlcalc.sheet import Sheet
from xlcalc.steel.catalogue import ANGLE, WIDE_FLANGE, SectionName, section_kind
from xlcalc.templates import _words as words
from xlcalc.templates.analysis.beam_traffic import factored_trucks
from xlcalc.templates.books._members import weight_of


def _member(label: Text, *families: Family) -> SectionName:
    return section_kind(label, *(families or (WIDE_FLANGE,)))


TOP, BOTTOM, DIAGONAL = (
    Text("Batang atas", "Top chord"),
    Text("Batang bawah", "Bottom chord"),
    Text("Diagonal", "Diagonal"),
)
STRUT, BRACE = Text("Batang melintang atas", "Top strut"), Text("Ikatan angin", "Wind brace")
GROUPS = {"top": TOP, "bottom": BOTTOM, "diagonal": DIAGONAL}
TopChord = Annotated[Expr, _member(TOP)]
BottomChord = Annotated[Expr, _member(BOTTOM)]
Diagonal = Annotated[Expr, _member(DIAGONAL)]
TopStrut = Annotated[Expr, _member(STRUT)]
Brace = Annotated[Expr, _member(BRACE, ANGLE)]
Railings = Annotated[
    Num,
    Number(
        "w_r", "kN/m", 0, 50, Text("Sandaran dan utilitas, seluruhnya", "All railings and services")
    ),
]
Fittings = Annotated[
    Num,
    Number(
        "k_f",
        "",
        0,
        0.5,
        Text("Pelat buhul dan baut / berat baja", "Gussets and bolts / weight of steel"),
    ),
]


def node_loads(
    sheet: Sheet,
    top_chord: TopChord,
    bottom_chord: BottomChord,
    diagonal: Diagonal,
    strut: TopStrut,
    brace: Brace,
    railings: Railings = 0.2,
    fittings: Fittings = 0.1,
    factor: TrafficFactor = 1.8,
    options: LoadOptions = None,
) -> None:
    found, code = sheet.book, SNI_1725.using(options)
    n, span, a, apart = (found[name] for name in ("panels", "span", "layout.panel", "layout.apart"))
    sheet.standard, sheet.tonnes = words.basis(found["load_code"]), True
    sheet.section(Text("Berat baja", "Weight of the steel"))
    members = {
        "stringers": (
            Text("Gelagar memanjang", "Stringers"),
            found["stringer.weight"],
            found["stringers"] * n,
            a,
        ),
        "girders": (
            Text("Gelagar melintang", "Cross girders"),
            found["girder.weight"],
            n + 1,
            apart,
        ),
        "top": (TOP, weight_of(top_chord, "G", TOP), 2 * (n - 1), a),
        "bottom": (BOTTOM, weight_of(bottom_chord, "G", BOTTOM), 2 * n, a),
        "diagonal": (DIAGONAL, weight_of(diagonal, "G", DIAGONAL), 4 * n, found["layout.diagonal"]),
        "struts": (STRUT, weight_of(strut, "G", STRUT), n, apart),
        "braces": (BRACE, weight_of(brace, "G", BRACE), 2 * (2 * n - 1), found["layout.brace"]),
    }
    sheet.shared = {
        "top_chord": top_chord,
        "bottom_chord": bottom_chord,
        "diagonal": diagonal,
        "strut": strut,
        "brace": brace,
    }
    rows = {}
    for name, (label, each, count, length) in members.items():
        count = stated("n", "", label, count, digits=0)
        sheet.shared[f"{name}_count"] = count
        weight = stated("W", "kN", label, count * length * each, digits=1)
        rows[label] = [count, length, each, weight]
    sheet.grid(["", "n", "L (m)", "G (kN/m)", "n L G (kN)"], rows)
    weights = [row[-1] for row in rows.values()]
    every = described(
        Text("Σ n L G, dengan pelat buhul dan baut", "Σ n L G, with gussets and bolts"),
        (1 + fittings) * sum(weights[1:], weights[0]),
        silent=True,
    )
    steel = sheet.show(
        stated("W_s", "kN", Text("Seluruh baja", "All the steel"), every, digits=1), "steel"
    )

    sheet.section(Text("Angin, terfaktor", "Wind, factored"))
    if found["load_code"] == STANDARD:
        on_steel, on_vehicles = 1.4 * found["wind.ews"], found["wind.ewl"]
    else:
        on_steel = 1.2 * found["wind.ews_ultimate"]
        on_vehicles = found["wind.ewl"] * on_steel / found["wind.ews"]
    on_steel = stated("w_us", "kN/m", Text("Pada rangka", "On the trusses"), on_steel, digits=3)
    on_vehicles = stated(
        "w_ul", "kN/m", Text("Pada kendaraan", "On vehicles"), on_vehicles, digits=3
    )
    sheet.show(
        stated(
            "w_a", "kN/m", Text("Pada ikatan atas", "On the top bracing"), on_steel / 2, digits=3
        ),
        "wind_top",
    )
    sheet.show(
        stated(
            "w_b",
            "kN/m",
            Text("Pada ikatan bawah", "On the bottom bracing"),
            on_steel / 2 + on_vehicles,
            digits=3,
        ),
        "wind_bottom",
    )
    tilt = stated(
        "w_v",
        "kN/m",
        Text("Guling, pada satu rangka", "Overturning, on one truss"),
        (on_steel * found["height"] / 2 + on_vehicles * ABOVE_DECK) / apart,
        digits=3,
    )

    sheet.section(Text("Pada setiap buhul bawah satu rangka", "On each bottom node of one truss"))
    half, footway = found["width"] / 2, found["footway"]
    deck = a * (
        found["deck.road"] * half + found["deck.walk"] * footway + code.ma_general * railings / 2
    )
    deck = sheet.show(
        stated("P_d", "kN", Text("Lantai dan sandaran", "Deck and railings"), deck), "deck"
    )
    heavy = deck + code.ms_steel * steel / (2 * n) + a * (found["deck.people"] * footway + tilt)
    heavy = sheet.show(
        stated(
            "P",
            "kN",
            Text("Dengan baja, pejalan kaki dan angin", "With steel, pedestrians and wind"),
            heavy,
        ),
        "load",
    )
    light = (
        code.ms_cast_relieving
        * a
        * (found["deck.road_cast"] * half + found["deck.walk_cast"] * footway)
        + code.ms_steel_relieving * steel / (2 * n)
        - a * tilt
    )
    sheet.show(
        stated("P′", "kN", Text("Bila meringankan", "Where it relieves"), light, signed=True),
        "light",
    )
    width = sheet.show(
        stated(
            "b_u",
            "m",
            Text("Lebar beban lajur, terfaktor", "Width of lane load, factored"),
            factor * found["girder.lane_share"],
            digits=3,
        ),
        "width",
    )
    trucks = sheet.show(
        factored_trucks(factor, code.truck_fbd, found["girder.truck_share"]), "trucks"
    )
    traffic = maximum(
        width * (found["traffic.btr"] * span / 2 + found["traffic.bgt"]),
        truck_reaction.body(trucks, 0, span),
    )
    reaction = sheet.show(
        stated(
            "R_u",
            "kN",
            Text("Reaksi satu perletakan", "Reaction at one bearing"),
            heavy * n / 2 + traffic,
        ),
        "reaction",
    )
    sheet.conclude(
        Text(
            "{p} kN per buhul, selain lalu lintas; reaksi {r} kN",
            "{p} kN on each node, besides traffic; reaction {r} kN",
        ),
        p=heavy,
        r=reaction,
    )
    sheet.assumptions = [
        Text(
            "Angin terfaktor penuh dijumlahkan dengan lalu lintas penuh, yang di sisi aman. Lalu "
            "lintas merapat ke satu kerb.",
            "The full factored wind is added to the full traffic, which is on the safe side. "
            "Traffic stands against one kerb.",
        )
    ]
