from xlcalc.formula import (
    Num,
    Text,
    abs_,
    described,
    formula,
    greatest,
    least,
    maximum,
    total,
    where,
)
from xlcalc.piles import sharing
from xlcalc.piles.group import Allowable
from xlcalc.piles.sharing import Axial, Layout, LoadX, LoadY, MomentX, MomentY
from xlcalc.sheet import Sheet, Sketch, template
from xlcalc.templates import _words as words
from xlcalc.templates.piles import _plan
from xlcalc.templates.piles._plan import AllowablePull

_FIVE_PILES = [
    ["pile", "x", "y"],
    *(["A", -1.8, -0.9], ["B", 0, -0.9], ["C", 1.8, -0.9], ["D", -1.8, 0.9], ["E", 0, 0.9]),
]


@template(
    Text("Beban pada setiap tiang, denah sebarang", "Load on each pile of any layout"),
    example={
        "layout": _FIVE_PILES,
        "axial": 2500,
        "qall": 900,
        "mx": 300,
        "my": 450,
        "x_load": -0.3,
        "y_load": -0.1,
    },
    variants=[{"axial": 2500}],
)
def pile_loads(
    sheet: Sheet,
    layout: Layout,
    axial: Axial,
    qall: Allowable,
    mx: MomentX = 0,
    my: MomentY = 0,
    x_load: LoadX = None,
    y_load: LoadY = None,
    tall: AllowablePull = 0,
) -> None:
    """The load on each pile under P, Mx and My, for a layout that need not be symmetrical."""
    sheet.standard = Text("Statika poer kaku", "Statics of a rigid cap")
    sheet.sketch = _sketch()
    sheet.tonnes = True

    sheet.section(Text("Pembagian beban", "Sharing the load"))
    loads = sheet.show(sharing.each_pile(layout, axial, mx, my, x_load, y_load))
    most, fewest = sheet.show(_greatest(loads), "p_max"), sheet.show(_least(loads), "p_min")
    pulled = sheet.show(_in_tension(loads), "tension_piles")
    sheet.table(
        layout, Text("Tiang", "Piles"), Text("Beban pada setiap tiang", "Load on each pile")
    )

    sheet.section(words.CHECKS)
    sheet.check("compression", _plan.COMPRESSION, maximum(most, 0), qall)
    sheet.check("pull_out", _plan.TENSION, _plan.greatest_pull(fewest), tall)
    sheet.chart(_plan.plan_view(layout.column("x"), layout.column("y"), loads, most))

    sheet.conclude(
        Text(
            "Beban tiang dari {least} sampai {most} kN; {pulled} tiang tertarik",
            "Pile loads run from {least} to {most} kN; piles in tension: {pulled}",
        ),
        least=fewest,
        most=most,
        pulled=pulled,
    )
    centres = ((x_load, sharing.centroid_x), (y_load, sharing.centroid_y))
    assumed = [abs_(sheet.find(centre)) for at, centre in centres if at is None]
    if assumed:
        sheet.caution(
            maximum(*assumed) > 0.001,
            Text(
                "Titik berat tiang bukan di (0; 0), dan P dianggap bekerja di titik berat itu.",
                "The centroid of the piles is not at (0, 0), and P is taken to act at that "
                "centroid.",
            ),
        )
    sheet.assumptions = [_plan.RIGID_CAP]
    sheet.not_checked = [
        Text(
            "Jarak tiang, efisiensi kelompok (masukkan ke Qa), beban lateral, penurunan, dan poer.",
            "Spacing, group efficiency (include it in Qa), lateral load, settlement, and the cap.",
        )
    ]


@formula("P_max", "kN", _plan.GREATEST, signed=True)
def _greatest(loads: Num) -> Num:
    return greatest(loads)


@formula("P_min", "kN", _plan.LEAST, signed=True)
def _least(loads: Num) -> Num:
    return least(loads)


@formula("N_T", "", Text("Jumlah tiang tarik", "Piles in tension"), digits=0)
def _in_tension(loads: Num) -> Num:
    text = Text("jumlah tiang dengan {0} < 0", "count of {0} < 0")
    return described(text, total(where(loads < -1e-6, 1, 0)), loads, silent=True)


def _sketch() -> Sketch:
    sketch = Sketch(height=140)
    sketch.box((50, 24), (170, 100), "concrete")
    for centre in ((75, 100), (135, 100), (195, 100), (75, 48), (135, 48)):
        sketch.circle(centre, 11, "paper")
    sketch.arrow((135, 74), (250, 74))
    sketch.arrow((135, 74), (135, 6))
    sketch.label((258, 66), "x")
    sketch.label((147, 10), "y")
    sketch.circle((118, 80), 3, "steel")
    sketch.label((106, 76), "P")
    return sketch
