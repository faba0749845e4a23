"""One driven and one bored pile in the same ground, and the choice between them."""

from typing import Annotated

from xlcalc.formula import Choice, Num, Text, Word, described, formula, lookup
from xlcalc.piles.broms import YieldMoment
from xlcalc.piles.capacity import Method, MethodOptions, SafetyFactor
from xlcalc.piles.group import pile_group_count
from xlcalc.piles.section import BORED, CIRCLE, DRIVEN, Diameter, Installation, Length, tip_area
from xlcalc.sheet import Sheet
from xlcalc.soil.log_kind import SoilLog
from xlcalc.templates import _words as words
from xlcalc.templates.piles import _single
from xlcalc.templates.piles._plan import TENSION
from xlcalc.templates.piles._single import Pile, WeakShare
from xlcalc.templates.piles.pile_group import Increase

PileType = Annotated[
    Word, Choice(Text("Jenis tiang yang dipakai", "Type of pile used"), {DRIVEN: (), BORED: ()})
]

_PAGES = {DRIVEN: "driven", BORED: "bored"}


def capacity(
    sheet: Sheet,
    log: SoilLog,
    method: Method,
    diameter: Diameter,
    length: Length,
    my: YieldMoment,
    installation: Installation,
    sf: SafetyFactor = 2.5,
    weak_share: WeakShare = 0.5,
    options: MethodOptions = None,
) -> None:
    pile = Pile(method, log, diameter, CIRCLE, installation, options)
    sheet.standard, sheet.sketch, sheet.tonnes = method.title, _single.sketch(), True
    qall = _single.show_allowables(sheet, pile, length, sf)
    sheet.section(Text("Tanah di bawah ujung tiang", "Ground below the tip"))
    explored, firm = pile.ground_below(length, weak_share)
    sheet.show(explored & firm)
    sheet.shared = {
        "explored": explored,
        "firm": firm,
        "diameter": diameter,
        "length": length,
        "my": my,
    }

    _single.plot_by_depth(sheet, pile, length, sf, qall)
    sheet.conclude(
        Text(
            "D {d} m, panjang {length} m: tekan ijin {qall} kN",
            "{d} m across, {length} m long: allowable load {qall} kN",
        ),
        d=diameter,
        length=length,
        qall=qall,
    )
    sheet.assumptions = [_single.ROWS_OF_THE_LOG, _FROM_THE_CAP, _single.OUR_LIMIT, *method.remarks]


_FROM_THE_CAP = Text(
    "Kedalaman log diukur dari dasar poer. Berat tiang tidak dihitung.",
    "The log's depths are from the underside of the cap. The pile's weight is not counted.",
)


def choice(sheet: Sheet, pile_type: PileType, increase: Increase = 1.25) -> None:
    found = sheet.book
    sheet.tonnes = True

    def both(name: str) -> dict[Text, Num]:
        return {kind: found[f"{page}.{name}"] for kind, page in _PAGES.items()}

    sheet.section(Text("Perbandingan", "Comparison"))
    counts = [pile_group_count(found["actions.axial"], each) for each in both("qall").values()]
    sizes = zip(counts, both("diameter").values(), both("length").values(), strict=True)
    sheet.grid(
        ["", *_PAGES],
        {
            **{
                Text(*(f"{word} ({unit})" for word in label)): list(both(name).values())
                for name, (_, unit, label) in _FIGURES.items()
            },
            Text("Jumlah untuk P saja, P / Qa", "Piles for P alone, P / Qa"): counts,
            Text("Volumenya, pejal (m³)", "Their solid volume (m³)"): [
                n * tip_area.body(d, CIRCLE) * length for n, d, length in sizes
            ],
        },
    )

    sheet.section(Text("Tiang yang dipakai", "The pile used"))
    chosen = Text("yang dipilih", "as chosen")
    for name, (symbol, unit, label) in _FIGURES.items():
        value = described(chosen, lookup(pile_type, both(name)), silent=True)
        digits = 3 if unit == "m" else 2
        sheet.show(formula(symbol, unit, label, digits=digits)(lambda each: each)(value), name)

    sheet.section(words.CHECKS)
    explored, firm = (
        described(chosen, lookup(pile_type, both(name)), silent=True)
        for name in ("explored", "firm")
    )
    _single.rule_on_ground_below(sheet, explored, firm)
    tall = sheet.outputs["tall"]
    sheet.check("pull_out", TENSION, found["actions.pull"], tall)
    sheet.check(
        "pull_out_temporary",
        Text("Tiang tarik saat gempa", "Tension in an earthquake"),
        found["actions.pull_temporary"],
        increase * tall,
    )
    sheet.conclude(
        Text(
            "Dipakai tiang {kind}: tekan ijin {qall} kN, cabut ijin {tall} kN",
            "The pile is {kind}: allowable load {qall} kN, pull-out {tall} kN",
        ),
        kind=pile_type,
        qall=sheet.outputs["qall"],
        tall=tall,
    )
    sheet.not_checked = [
        Text(
            "Biaya, getaran, kebisingan dan kemampuan pancang.",
            "Cost, vibration, noise and drivability.",
        )
    ]


_FIGURES = {
    "diameter": ("D", "m", Text("Diameter", "Diameter")),
    "length": ("L", "m", Text("Panjang", "Length")),
    "qult": ("Q_ult", "kN", Text("Daya dukung ultimit", "Ultimate capacity")),
    "qall": ("Q_a", "kN", Text("Tekan ijin", "Allowable load")),
    "tall": ("T_a", "kN", Text("Cabut ijin", "Allowable pull-out")),
    "my": ("M_y", "kN·m", Text("Kapasitas momen", "Moment capacity")),
}
