"""Every member's ratio and bolts, and the quantities."""

from xlcalc.analysis.panel_truss import MOST_PANELS
from xlcalc.analysis.warren import panel_number
from xlcalc.formula import (
    GRAVITY,
    Expr,
    Num,
    Table,
    Text,
    aside,
    attempt,
    maximum,
    minimum,
    round_up,
    stated,
    total,
    unprinted,
    where,
)
from xlcalc.formula.tables import at
from xlcalc.sheet import Sheet
from xlcalc.steel.profiles import Profile
from xlcalc.templates import _words as words
from xlcalc.templates.books.truss_bridge.node_loads import GROUPS
from xlcalc.templates.steel.gusset import rows_for


def every_member(sheet: Sheet) -> None:
    found = sheet.book
    rows = Table("schedule", count=MOST_PANELS)
    k = panel_number(rows.row_number, found["panels"])
    strengths = {
        "top": found["top.phi_pn"],
        "bottom": found["bottom.phi_tn"],
        "diagonal": minimum(found["pushed.phi_pn"], found["pulled.phi_tn"]),
    }
    sheet.remark(
        Text("Tabelnya ada di lembar Batang_Tabel.", "The table is on the sheet Members_Table.")
    )
    ends = []
    for name, label in GROUPS.items():
        sheet.section(label)
        force = stated(
            f"S_{name[0]}",
            "kN",
            label,
            at(attempt(found[f"forces.each_{name}"]), k),
            words.FROM_THE_ANALYSIS,
            digits=1,
        )
        sheet.show(stated(f"r_{name[0]}", "", Text("Rasio", "Ratio"), force / strengths[name]))
        in_a_row = found[f"{name}_joint.holes"]
        bolts = where(
            force > 0,
            in_a_row
            * rows_for(
                force, found[f"{name}_joint.phi_rn"], in_a_row, found[f"{name}_joint.fewest"]
            ),
            0,
        )
        bolts = stated(
            f"n_{name[0]}",
            "",
            Text("Baut di satu ujung", "Bolts at one end"),
            bolts,
            Text(
                "baris penuh, seperti pada sambungannya", "whole rows, as on the page of its joint"
            ),
            digits=0,
        )
        count = (8 if name == "diagonal" else 4) * total(bolts)
        ends.append(
            sheet.show(
                stated(
                    f"N_{name[0]}",
                    "",
                    Text("Baut pada kedua rangka", "Bolts in both trusses"),
                    count,
                    digits=0,
                ),
                f"{name}_bolts",
            )
        )
    sheet.table(
        rows,
        Text("Tabel", "Table"),
        Text("Rasio dan baut setiap batang", "The ratio and the bolts of every member"),
    )
    bolts = sheet.show(
        stated(
            "N",
            "",
            Text("Semua baut rangka", "All the trusses' bolts"),
            sum(ends[1:], ends[0]),
            digits=0,
        ),
        "bolts",
    )
    sheet.section(words.CHECKS)
    for name, label in GROUPS.items():
        sheet.check(name, label, found[f"forces.{name}"], strengths[name])
    depths = [Profile(found[each])["h"] for each in ("top_chord", "bottom_chord", "diagonal")]
    filler = aside("", unprinted(maximum(*depths) - minimum(*depths)) / 2, 1)
    sheet.caution(
        filler > 0,
        Text(
            "Tinggi profil berbeda, sehingga perlu pelat pengisi sampai {t} mm. Pengisi melemahkan "
            "baut, dan tidak diperiksa.",
            "The members differ in depth, so they need fillers of up to {t} mm. Fillers weaken the "
            "bolts, and are not checked.",
        ),
        t=filler,
    )
    sheet.conclude(Text("{n} baut pada kedua rangka", "{n} bolts in the two trusses"), n=bolts)
    sheet.assumptions = [
        Text(
            "Setiap batang berakhir di buhul, dan dibaut untuk seluruh gayanya.",
            "Every member ends at a node, and is bolted for its whole force.",
        )
    ]


def quantities(sheet: Sheet) -> None:
    found = sheet.book
    span, footway, width = found["span"], found["footway"], found["width"]

    def amount(name: str, symbol: str, unit: str, label: Text, value: Num, digits: int = 0) -> Expr:
        return sheet.show(stated(symbol, unit, label, value, digits=digits), name)

    sheet.section(Text("Baja dan baut", "Steel and bolts"))
    steel = amount(
        "steel",
        "W",
        "t",
        Text("Baja, dengan pelat buhul", "Steel, with its gussets"),
        found["nodes.steel"] / GRAVITY,
        1,
    )
    stringers, girders = found["nodes.stringers_count"], found["nodes.girders_count"]
    floor = amount(
        "floor_bolts",
        "N_l",
        "",
        Text("Baut lantai", "Bolts in the floor"),
        2 * (stringers * found["stringer_cleat.bolts"] + girders * found["girder_cleat.bolts"]),
    )
    bracing = amount(
        "bracing_bolts",
        "N_w",
        "",
        Text("Baut ikatan angin", "Bolts in the bracing"),
        2
        * (found["nodes.braces_count"] + found["nodes.struts_count"])
        * found["brace_joint.bolts"],
    )
    bolts = amount(
        "bolts",
        "N",
        "",
        Text("Semua baut", "All the bolts"),
        found["members.bolts"] + floor + bracing,
    )
    studs = amount(
        "studs",
        "N_st",
        "",
        Text("Stud", "Studs"),
        2 * (stringers * found["stringer_section.studs"] + girders * found["girder_section.studs"]),
    )
    sheet.section(Text("Lantai", "The deck"))
    concrete = amount(
        "concrete",
        "V_c",
        "m³",
        Text("Beton", "Concrete"),
        span * (found["slab"] * width + 2 * found["footway_slab"] * footway) / 1000,
        1,
    )
    amount(
        "asphalt", "V_a", "m³", Text("Aspal", "Asphalt"), span * width * found["asphalt"] / 1000, 1
    )
    amount(
        "surfacing",
        "V_u",
        "m³",
        Text("Permukaan trotoar", "Footways' surfacing"),
        2 * span * footway * found["tiles"] / 1000,
        1,
    )
    run = amount(
        "bar_length",
        "L_s",
        "m",
        Text("Tulangan, dua muka dan dua arah", "Bars, on two faces and both ways"),
        2000
        * span
        * found["layout.apart"]
        * (1 / found["bar_spacing"] + 1 / found["slab.across_spacing"]),
    )
    bars = amount("bars", "N_s", "", Text("Batang 12 m", "Bars of 12 m"), round_up(run / 12))
    sheet.conclude(
        Text(
            "Baja {steel} t; {bolts} baut; {studs} stud; beton {concrete} m³; {bars} batang D{bar}",
            "{steel} t of steel; {bolts} bolts; {studs} studs; {concrete} m³ of concrete; {bars} "
            "bars D{bar}",
        ),
        steel=steel,
        bolts=bolts,
        studs=studs,
        concrete=concrete,
        bars=bars,
        bar=found["bar"],
    )
    sheet.assumptions = [
        Text(
            "Tanpa sisa dan sambungan lewatan. Baut yang dipakai bersama dua gelagar dihitung dua "
            "kali; batang melintang atas dibaut seperti ikatan.",
            "No waste or laps. A bolt that two stringers share counts twice; a top strut is "
            "bolted like a brace.",
        )
    ]
