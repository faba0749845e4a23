"""The bridge's layout, and its slab."""

from typing import Annotated

from xlcalc.analysis.panel_truss import Height, Panels
from xlcalc.analysis.warren import diagonal_length
from xlcalc.concrete.bars import BarDiameter, bar_area
from xlcalc.concrete.beams import rc_phi_mn_beam
from xlcalc.concrete.codes import SNI_2847_2019, Code, CodeOptions
from xlcalc.concrete.materials import ConcreteStrength, YieldStrength
from xlcalc.concrete.punching import INTERIOR, rc_punching
from xlcalc.concrete.slabs import (
    STRIP,
    BarSpacing,
    per_metre,
    rebar_shrinkage,
    slab_depth,
    spacing_for,
    widest_spacing,
)
from xlcalc.formula import Expr, Num, Number, Text, at_most, maximum, only_if, stated
from xlcalc.loads.bridge_code import SNI_1725, STANDARD, LoadOptions
from xlcalc.loads.combinations import TrafficFactor
from xlcalc.loads.floor import moving_pair
from xlcalc.loads.traffic import CONTACT, LANE, TRACK, Carriageway, Footway
from xlcalc.sheet import Sheet
from xlcalc.steel.composite import SlabDepth
from xlcalc.templates import _words as words
from xlcalc.templates._pasted import HOGGING, SAGGING, PastedHogging, PastedSagging, pasted_or_own
from xlcalc.templates.analysis._members import warren_sketch
from xlcalc.templates.concrete._strips import PER_METRE, Cover, strip_sketch
from xlcalc.templates.loads.bridge_permanent import Asphalt, Rain
from xlcalc.templates.steel._profile import STRENGTH
from xlcalc.templates.steel.steel_bearing import BridgeSpan

BridgeStringers = Annotated[
    Num,
    Number("n_s", "", 3, 20, Text("Jumlah gelagar memanjang", "Number of stringers"), whole=True),
]
FootwaySlab = Annotated[
    Num, Number("t_t", "mm", 0, 1000, Text("Tebal beton di trotoar", "Concrete under a footway"))
]
Tiles = Annotated[
    Num, Number("t_u", "mm", 0, 200, Text("Lapis permukaan trotoar", "Surfacing of a footway"))
]
DeckSheet = Annotated[
    Num, Number("g_d", "kPa", 0, 1, Text("Berat dek baja", "Weight of the steel sheeting"))
]
AcrossShare = Annotated[
    Num,
    Number("k_b", "", 0.2, 1, Text("Tulangan bagi / tulangan utama", "Steel across / main steel")),
]
LONGEST_PANEL, WIDEST_STRINGERS = 10, 2.25  # m; beyond them more wheels fit than are counted


def layout(
    sheet: Sheet,
    span: BridgeSpan,
    panels: Panels,
    height: Height,
    width: Carriageway,
    footway: Footway,
    stringers: BridgeStringers,
) -> None:
    sheet.sketch = warren_sketch()
    sheet.shared = {"span": span, "height": height}
    sheet.section(Text("Ukuran", "Dimensions"))
    panel = only_if(
        at_most(span / panels, LONGEST_PANEL),
        span / panels,
        Text("panel lebih dari 10 m: tambah jumlah panel", "a panel is over 10 m; use more panels"),
    )
    panel = sheet.show(
        stated("λ", "m", Text("Panjang panel", "Panel length"), panel, digits=3), "panel"
    )
    apart = sheet.show(
        stated("B", "m", Text("Jarak antar rangka", "Between the trusses"), width + 2 * footway),
        "apart",
    )
    spacing = width / (stringers - 1)
    spacing = only_if(
        at_most(spacing, WIDEST_STRINGERS),
        spacing,
        Text(
            "jarak gelagar memanjang lebih dari 2.25 m: tambah jumlahnya",
            "the stringers are over 2.25 m apart; use more of them",
        ),
    )
    sheet.show(
        stated(
            "s", "m", Text("Jarak gelagar memanjang", "Spacing of the stringers"), spacing, digits=3
        ),
        "spacing",
    )
    sheet.show(diagonal_length(panel, height), "diagonal")
    sheet.show(
        stated(
            "L_h",
            "m",
            Text("Setengah batang melintang atas", "Half of a top strut"),
            apart / 2,
            digits=3,
        ),
        "half",
    )
    sheet.show(
        diagonal_length.named("L_w", Text("Panjang ikatan angin", "Length of a wind brace"))(
            apart, panel
        ),
        "brace",
    )
    sheet.conclude(
        Text(
            "{n} panel {a} m; rangka setinggi {h} m, berjarak {b} m",
            "{n} panels of {a} m; trusses {h} m high, {b} m apart",
        ),
        n=panels,
        a=panel,
        h=height,
        b=apart,
    )
    sheet.assumptions = [
        Text(
            "Rangka Warren tanpa batang tegak, sampai 30 panel. Gelagar memanjang terluar ada di "
            "bawah kerb. Ikatan angin berbentuk K, di atas dan di bawah.",
            "A through Warren truss with no verticals, of up to 30 panels. The outer stringers "
            "lie under the kerbs. The wind bracing is in Ks, above and below.",
        )
    ]


def deck_loads(
    sheet: Sheet,
    slab: SlabDepth,
    footway_slab: FootwaySlab,
    asphalt: Asphalt,
    tiles: Tiles,
    rain: Rain = 50,
    sheeting: DeckSheet = 0.085,
    factor: TrafficFactor = 1.8,
    options: LoadOptions = None,
) -> None:
    code, found = SNI_1725.using(options), sheet.book
    sheet.standard = words.basis(STANDARD)
    sheet.section(words.LOADS)

    def load(name: str, symbol: str, label: Text, value: Num) -> Expr:
        return sheet.show(stated(symbol, "kPa", label, value, digits=3), name)

    for name, mark, place, concrete, surface in (
        ("road", "r", Text("Jalur", "Road"), slab, asphalt),
        ("walk", "t", Text("Trotoar", "Footway"), footway_slab, tiles),
    ):
        cast = load(
            f"{name}_cast",
            f"g_{mark}",
            words.both(place, Text("Beton", "Concrete")),
            code.concrete_weight * concrete / 1000,
        )
        added = (code.asphalt_weight * surface + code.water_weight * rain) / 1000
        added = load(
            f"{name}_added",
            f"a_{mark}",
            words.both(place, Text("Permukaan dan hujan", "Surfacing and rain")),
            added,
        )
        load(
            name,
            f"q_{mark}",
            words.both(place, Text("Terfaktor", "Factored")),
            code.ms_cast * cast + code.ma_general * added + code.ms_steel * sheeting,
        )
    load(
        "people",
        "q_p",
        Text("Pejalan kaki, terfaktor", "Pedestrians, factored"),
        factor * found["traffic.pedestrians"] / maximum(2 * found["footway"], 0.1),
    )
    wheel = sheet.show(
        stated(
            "P_u",
            "kN",
            Text("Roda dengan FBD, terfaktor", "A wheel with FBD, factored"),
            factor * found["traffic.wheel"],
        ),
        "wheel",
    )
    sheet.conclude(
        Text(
            "Jalur {road} kPa; trotoar {walk} kPa; roda {wheel} kN",
            "Road {road} kPa; footway {walk} kPa; wheel {wheel} kN",
        ),
        road=sheet.outputs["road"],
        walk=sheet.outputs["walk"],
        wheel=wheel,
    )
    sheet.assumptions = [
        Text(
            "Tebal aspal harus memuat pelapisan ulang. Permukaan trotoar seberat aspal.",
            "The asphalt must include any overlay. A footway's surfacing weighs as much as "
            "asphalt.",
        )
    ]


def slab_moments(
    sheet: Sheet, pasted_sagging: PastedSagging = None, pasted_hogging: PastedHogging = None
) -> None:
    found = sheet.book
    s = found["layout.spacing"]
    sheet.standard = Text("Lebar jalur AASHTO LRFD", "Strip widths of AASHTO LRFD")
    sheet.section(Text("Momen per meter", "Moments per metre"))
    dead = stated(
        "M_D",
        "kN·m",
        Text("Akibat beban permanen", "From permanent load"),
        found["deck.road"] * s**2 / 10,
    )
    wheels = stated(
        "M_0",
        "kN·m",
        Text("Roda pada bentang sederhana", "Wheels on a simple span"),
        found["deck.wheel"] * moving_pair(s, LANE - TRACK),
    )
    strip = Text("Lebar yang memikul roda", "Width that carries a wheel")
    sagging = stated(
        "M_u+",
        "kN·m",
        SAGGING,
        dead + 13 * wheels / (16 * stated("E_+", "m", strip, 0.66 + 0.55 * s, digits=3)),
    )
    inner = dead + 3 * wheels / (4 * stated("E_−", "m", strip, 1.22 + 0.25 * s, digits=3))
    overhang = stated(
        "M_k",
        "kN·m",
        Text("Kantilever trotoar", "The footway's cantilever"),
        (found["deck.walk"] + found["deck.people"]) * found["footway"] ** 2 / 2,
    )
    sheet.show(sagging, "sagging_own")
    hogging = sheet.show(stated("M_u−", "kN·m", HOGGING, maximum(inner, overhang)), "hogging_own")
    sheet.outputs["overhang"] = overhang
    sheet.shared = {
        "sagging": pasted_or_own(sheet, sagging, pasted_sagging),
        "hogging": pasted_or_own(sheet, hogging, pasted_hogging),
    }
    sheet.conclude(
        Text(
            "Mu = +{sagging} dan −{hogging} kN·m per meter",
            "Mu = +{sagging} and −{hogging} kN·m per metre",
        ),
        **sheet.shared,
    )
    sheet.assumptions = [
        Text(
            "Kemenerusan seperti pada dua bentang: 13/16 momen sederhana di lapangan dan 3/4 di "
            "tumpuan. Lebar jalur belum dikonfirmasi.",
            "Continuity is that of two spans: 13/16 of the simple moment in the span, and 3/4 at "
            "a support. The strip widths are unconfirmed.",
        )
    ]
    sheet.not_checked = [
        Text(
            "Roda di atas trotoar, dan beban sandaran.",
            "A wheel on the footway, and loads on the railing.",
        )
    ]


def slab_steel(
    sheet: Sheet,
    slab: SlabDepth,
    fc: ConcreteStrength,
    fy: YieldStrength,
    bar: BarDiameter,
    spacing: BarSpacing,
    cover: Cover,
    across: AcrossShare = 0.67,
    code: Code = SNI_2847_2019,
    options: CodeOptions = None,
) -> None:
    found, rules = sheet.book, code.using(options)
    sheet.standard, sheet.sketch = words.basis(code.name), strip_sketch()
    sheet.section(STRENGTH)
    d = sheet.show(slab_depth(slab, cover, bar), "d")
    area = sheet.show(per_metre(bar_area(bar), spacing), "as_provided")
    other = stated(
        "d′", "mm", Text("Letak lapis lainnya", "Depth to the other layer"), slab - d, digits=2
    )
    strength = sheet.show(
        rc_phi_mn_beam(area, area, STRIP, d, other, fc, fy, None, None, code, options), "phi_mn"
    )
    sheet.section(words.PUNCHING)
    punching = sheet.show(rc_punching(*CONTACT, d, fc, INTERIOR, code, options), "phi_vc")
    sheet.section(Text("Tulangan bagi", "Steel across"))
    least = rebar_shrinkage(slab, fy, code, options)
    needed = stated("A_sb", "mm²", Text("Yang perlu", "Needed"), maximum(across * area, least))
    widest = widest_spacing(slab, rules)
    across_spacing = sheet.show(spacing_for(bar_area(bar), needed, widest), "across_spacing")
    sheet.section(words.CHECKS)
    sheet.check("sagging", SAGGING, found["moments.sagging"], strength)
    sheet.check("hogging", HOGGING, found["moments.hogging"], strength)
    sheet.check("punching", words.PUNCHING, found["deck.wheel"], punching)
    sheet.check("least", Text("Tulangan minimum", "Least steel"), least, area)
    sheet.check("spacing", Text("Jarak maksimum", "Widest spacing"), spacing, widest)
    sheet.conclude(
        Text(
            "D{bar}-{s} pada kedua muka, φMn = {m} kN·m; tulangan bagi D{bar}-{across}",
            "D{bar}-{s} on both faces, φMn = {m} kN·m; D{bar}-{across} across",
        ),
        bar=bar,
        s=spacing,
        m=strength,
        across=across_spacing,
    )
    sheet.assumptions = [
        PER_METRE,
        Text(
            "Kedua lapis dihitung pada regangannya sendiri. Bidang kontak roda 500 × 200 mm, "
            "tanpa penyebaran.",
            "Each layer counts at its own strain. A wheel bears on 500 × 200 mm, with no "
            "spreading.",
        ),
    ]
    sheet.not_checked = [Text("Lebar retak, dan fatik.", "Crack width, and fatigue.")]
