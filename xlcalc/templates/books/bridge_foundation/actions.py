"""The loads under the cap, their combinations, and those that govern the piles."""

from typing import Annotated, NamedTuple

from xlcalc.formula import (
    Expr,
    Num,
    Number,
    Text,
    aside,
    described,
    formula,
    lookup,
    maximum,
    renamed,
    sqrt,
    which,
)
from xlcalc.loads.bridge_code import STANDARD, LoadOptions
from xlcalc.loads.combinations import (
    LOADS,
    MAX,
    MIN,
    STATES,
    Factors,
    State,
    TrafficFactor,
    combined,
)
from xlcalc.loads.traffic import ABOVE_DECK
from xlcalc.piles.sharing import Grid, grid_slope
from xlcalc.seismic.bridge import seismic_force
from xlcalc.sheet import Sheet
from xlcalc.templates import _words as words
from xlcalc.templates.loads.bridge_combinations import show_factors

FoundationR = Annotated[
    Num, Number("R_f", "", 1, 5, Text("R untuk fondasi", "R for the foundation"))
]

_HEADINGS = ["P (kN)", "H_{x} (kN)", "H_{y} (kN)", "M_{x} (kN·m)", "M_{y} (kN·m)"]
_UNITS = ("kN", "kN", "kN", "kN·m", "kN·m")
_STATE = Text("Keadaan batas", "Limit state")
_QUAKE = next(state for state in STATES if "EQ" in dict(state.others))

Loads = dict[str, list[Num | None]]  # each load's five forces


class Case(NamedTuple):
    """A combination of working loads."""

    forces: list[Expr]
    most: Expr  # on a corner pile
    least: Expr


def actions(
    sheet: Sheet,
    foundation_r: FoundationR = 1,
    traffic: TrafficFactor = 1.8,
    options: LoadOptions = None,
) -> None:
    found = sheet.book
    sheet.standard = Text(f"{STANDARD}, Tabel 1", f"{STANDARD}, Table 1")
    factors = Factors.of(
        found["structure"], found["superimposed"], found["importance"], traffic, options
    )

    sheet.section(Text("Beban di dasar poer, tanpa faktor", "Loads under the cap, unfactored"))
    loads, quakes = _loads(sheet, foundation_r)
    rows = {Text(*(f"{code}, {word}" for word in LOADS[code])): row for code, row in loads.items()}
    sheet.grid(
        [Text("Beban", "Load"), *_HEADINGS],
        rows | {f"EQ, {way}": row for way, row in quakes.items()},
    )

    sheet.section(Text("Faktor beban", "Load factors"))
    for factor in (*factors.permanent["MS"], *factors.permanent["MA"]):
        sheet.show(factor)
    show_factors(sheet, traffic, factors.quake_traffic)

    def states(state: State) -> dict[Text, tuple[State, Loads]]:
        if "EQ" not in dict(state.others):
            return {state.name: (state, loads)}
        return {
            Text(*(f"{n}, {way}" for n in state.name)): (state, loads | {"EQ": row})
            for way, row in quakes.items()
        }

    sheet.section(Text("Kombinasi ultimit, untuk poer", "Ultimate combinations, for the cap"))
    ultimate = {k: v for state in STATES if state.ultimate for k, v in states(state).items()}
    sheet.grid(
        [_STATE, *_HEADINGS], {name: _forces(*each, factors) for name, each in ultimate.items()}
    )

    sheet.section(Text("Kombinasi beban kerja, untuk tiang", "Working combinations, for the piles"))
    grid = Grid.of(found["pier.piles"], found["rows"], found["columns"], found["spacing"])
    service = {
        state.name: _case(state, loads, factors, grid) for state in STATES if not state.ultimate
    }
    working = _QUAKE._replace(name=Text("Gempa", "Earthquake"), ultimate=False)
    seismic = {name: _case(*each, factors, grid) for name, each in states(working).items()}
    sheet.grid(
        [_STATE, *_HEADINGS, Text("Tiang sudut", "Corner pile")],
        {name: [*case.forces, case.most] for name, case in (service | seismic).items()},
    )
    sheet.remark(
        Text(
            "Gempa adalah Ekstrem I dengan beban permanen tanpa faktor. Tiang sudut, kN: P/N + Mx "
            "y/Σy² + My x/Σx².",
            "Earthquake is Extreme I with unfactored permanent loads. Corner pile, kN: P/N + Mx "
            "y/Σy² + My x/Σx².",
        )
    )

    sheet.section(Text("Yang menentukan", "What governs"))
    permanent, temporary = _govern(sheet, service, ""), _govern(sheet, seismic, "′")
    horizontal = (
        sqrt(case.forces[1] ** 2 + case.forces[2] ** 2) for case in (service | seismic).values()
    )
    sheet.show(_shear(maximum(*horizontal)), "shear")
    sheet.conclude(
        Text("Tiang ditentukan oleh {a} dan {b}", "The piles are governed by {a} and {b}"),
        a=permanent,
        b=temporary,
    )
    sheet.assumptions = [
        Text(
            "Lalu lintas membebani kedua bentang, di tengah lebarnya. Pilar ini memikul seluruh "
            "gaya rem satu bentang. Gempa adalah 100 % satu arah dengan 30 % arah lainnya.",
            "Traffic loads both spans, centred on their width. This pier takes all the braking of "
            "one span. The earthquake is 100 % in one direction with 30 % in the other.",
        )
    ]
    sheet.not_checked = [
        Text(
            "Lalu lintas pada satu bentang atau satu sisi saja, arus dan tumbukan, gaya apung, "
            "temperatur dan gesekan perletakan.",
            "Traffic on one span or one side alone, stream flow and collision, buoyancy, "
            "temperature and bearing friction.",
        )
    ]


def _loads(sheet: Sheet, r: Num) -> tuple[Loads, Loads]:
    """The loads, and the earthquake in each direction."""
    found = sheet.book
    span, side, cap, height = (
        found[name] for name in ("span", "side", "cap_thickness", "pier_height")
    )
    deck = sheet.show(_deck_level(cap, height, side))
    vehicles = sheet.show(_vehicle_level(cap, height, side))
    lane = sheet.show(_lane(found["traffic.btr_line"], span, found["traffic.bgt_point"]))
    along = [
        sheet.show(_along_span.named(symbol, label)(found[source], span))
        for symbol, label, source in (
            ("P_TP", Text("Pejalan kaki", "Pedestrians"), "traffic.pedestrians"),
            ("H_s", Text("Angin pada bangunan atas", "Wind on the deck"), "wind.ews"),
            ("H_l", Text("Angin pada kendaraan", "Wind on vehicles"), "wind.ewl"),
        )
    ]
    on_pier = sheet.show(_on_pier(found["wind.pier_pressure"], found["pier_diameter"], height))
    label = Text("Gempa pada berat yang bergetar", "Earthquake on the swaying weight")
    swaying = renamed(
        seismic_force(found["quake.csm"], found["pier.seismic_weight"], r), "E_t", label
    )
    quake = sheet.show(_quake(swaying, found["quake.a_s"], found["pier.base_weight"]))
    moment = sheet.show(_quake_moment(swaying, deck, quake, cap))
    braking = found["traffic.braking"]
    sheet.remark(
        Text(
            "Momen adalah gaya kali tingginya di atas dasar poer.",
            "A moment is its force times its height above the cap's underside.",
        )
    )
    loads: Loads = {
        "MS": [found["pier.ms"], None, None, None, None],
        "MA": [found["pier.ma"], None, None, None, None],
        "TD": [lane, None, None, None, None],
        "TT": [found["traffic.truck_reaction"], None, None, None, None],
        "TB": [None, braking, None, None, braking * vehicles],
        "TP": [along[0], None, None, None, None],
        "EWs": [
            None,
            None,
            along[1] + on_pier,
            along[1] * deck + on_pier * (cap + height / 2),
            None,
        ],
        "EWl": [None, None, along[2], along[2] * vehicles, None],
    }
    quakes: Loads = {
        "x": [None, quake, 0.3 * quake, 0.3 * moment, moment],
        "y": [None, 0.3 * quake, quake, moment, 0.3 * moment],
    }
    return loads, quakes


def _force(state: State, loads: Loads, factors: Factors, at: int, extreme: Text = MAX) -> Expr:
    effects = {code: force for code, row in loads.items() if (force := row[at]) is not None}
    return aside(state.name, combined(effects, state, extreme, factors), 1, _UNITS[at])


def _forces(state: State, loads: Loads, factors: Factors) -> list[Expr]:
    return [_force(state, loads, factors, at) for at in range(len(_UNITS))]


def _case(state: State, loads: Loads, factors: Factors, grid: Grid) -> Case:
    forces = _forces(state, loads, factors)
    slopes = [
        aside("", grid_slope.body(m, squares))
        for m, squares in ((forces[4], grid.xx), (forces[3], grid.yy))
    ]
    lightest = _force(state, loads, factors, 0, MIN)
    most, least = grid.corners(forces[0], *slopes)[0], grid.corners(lightest, *slopes)[1]
    return Case(forces, aside("P_max", most, 1, "kN"), aside("P_min", least, 1, "kN"))


def _govern(sheet: Sheet, among: dict[Text, Case], mark: str) -> Expr:
    """Print the case with the most loaded pile, and the greatest pull in any; gives its name."""
    suffix, when = (
        ("_temporary", Text("gempa", "earthquake")) if mark else ("", Text("layan", "service"))
    )

    def step(symbol: str, unit: str, label: Text, value: Num, name: str) -> Expr:
        titled = Text(*(f"{a}, {b}" for a, b in zip(label, when, strict=True)))
        found = described(words.FROM_THE_TABLE, value, silent=True)
        return sheet.show(formula(symbol, unit, titled, digits=1)(lambda: found)(), name + suffix)

    corners = {name: case.most for name, case in among.items()}
    state = step("", "", _STATE, which(maximum(*corners.values()), corners), "state")
    for at, symbol, name, label in (
        (0, "P{}", "axial", Text("Gaya aksial", "Axial force")),
        (3, "M{}_x", "mx", Text("Momen x", "Moment about x")),
        (4, "M{}_y", "my", Text("Momen y", "Moment about y")),
    ):
        value = lookup(state, {key: case.forces[at] for key, case in among.items()})
        step(symbol.format(mark), _UNITS[at], label, value, name)
    pull = maximum(*(-case.least for case in among.values()), 0)
    step(
        f"T{mark}",
        "kN",
        Text("Cabut terbesar, P terkecil", "Greatest pull, with the least P"),
        pull,
        "pull",
    )
    return state


@formula("z_s", "m", Text("Tinggi tengah bangunan atas", "Height of the deck's middle"))
def _deck_level(cap: Num, height: Num, side: Num) -> Num:
    return cap + height + side / 2


@formula("z_l", "m", Text("Tinggi rem dan angin kendaraan", "Height of braking and vehicle wind"))
def _vehicle_level(cap: Num, height: Num, side: Num) -> Num:
    return cap + height + side + ABOVE_DECK


@formula("P_TD", "kN", Text("Beban lajur", "Lane load"))
def _lane(btr: Num, span: Num, bgt: Num) -> Num:
    return btr * span + bgt


@formula("P", "kN", Text("Beban", "Load"))
def _along_span(load: Num, span: Num) -> Num:
    return load * span


@formula("H_p", "kN", Text("Angin pada pilar", "Wind on the pier"))
def _on_pier(pressure: Num, d: Num, height: Num) -> Num:
    return pressure * d * height


@formula("H_EQ", "kN", Text("Gempa di dasar poer", "Earthquake under the cap"))
def _quake(swaying: Num, a_s: Num, base: Num) -> Num:
    return swaying + a_s * base


@formula("M_EQ", "kN·m", Text("Momen gempa", "Earthquake moment"))
def _quake_moment(swaying: Num, z: Num, whole: Num, cap: Num) -> Num:
    return swaying * z + (whole - swaying) * cap


@formula("V", "kN", Text("Resultan horizontal terbesar", "Greatest horizontal resultant"), digits=1)
def _shear(greatest: Num) -> Num:
    return described(
        Text("√(Hx² + Hy²) terbesar dalam tabel", "greatest √(Hx² + Hy²) in the table"),
        greatest,
        silent=True,
    )
