from typing import Annotated

from xlcalc.concrete.bars import bar_area
from xlcalc.concrete.codes import SNI_2847_2019, Code, CodeOptions, ConcreteCode
from xlcalc.concrete.deflection import UNIFORM, from_moment, gross_inertia, rupture_modulus
from xlcalc.concrete.flexure import rc_phi_mn
from xlcalc.concrete.materials import ConcreteStrength, UnitWeight, YieldStrength, elastic_modulus
from xlcalc.concrete.slabs import STRIP, per_metre, rebar_shrinkage, thick_enough
from xlcalc.decks.precast import (
    Impact,
    PanelDepth,
    PanelSpan,
    PanelWidth,
    Roughened,
    Surfacing,
    Worker,
    deck_punching,
    friction_per_area,
    precast_lifting,
    precast_spanning,
    precast_strength,
    rc_shear_friction,
)
from xlcalc.formula import (
    PI,
    Column,
    Expr,
    ListKind,
    Note,
    Num,
    Number,
    Overrides,
    Table,
    Text,
    attempt,
    given,
    greatest,
    lift,
    round_up,
    sqrt,
    stated,
    where,
)
from xlcalc.formula.expr import bare
from xlcalc.sheet import Sheet, Sketch, template
from xlcalc.templates import _words as words
from xlcalc.templates.concrete._strips import Cover
from xlcalc.templates.decks.deck_layout import Topping


def layers_kind(label: Text, tab: Text) -> ListKind:
    columns = {
        "layer": Column(Note(Text("Lapis", "Layer")), ("lapis", "name")),
        "mu": Column(Number("M_u", "kN·m", 0, 1e4, Text("Momen per meter", "Moment per metre"))),
        "bar": Column(Number("d_b", "mm", 6, 40, Text("Diameter", "Bar")), ("diameter",)),
        "spacing": Column(Number("s", "mm", 40, 1000, Text("Jarak", "Spacing")), ("jarak",)),
        "d": Column(Number("d", "mm", 30, 1000, Text("Tinggi efektif", "Effective depth"))),
    }
    return ListKind(label, tab, columns, room=8, most=20)


LAYERS, LAYERS_TAB = Text("Lapis tulangan", "Layers of bars"), Text("Lapis", "Layers")
Layers = Annotated[Table, layers_kind(LAYERS, LAYERS_TAB)]
Props = Annotated[
    Num, Number("n_0", "", 0, 6, Text("Penopang antara", "Props between the ends"), whole=True)
]
Wheel = Annotated[
    Num,
    Number("P_u", "kN", 0, 1000, Text("Roda dengan FBD, terfaktor", "A wheel with FBD, factored")),
]
LiftingBar = Annotated[
    Num, Number("d_L", "mm", 8, 32, Text("Diameter tulangan angkat", "Diameter of a lifting bar"))
]
Embedded = Annotated[
    Num, Number("h_L", "mm", 30, 600, Text("Kedalaman tertanamnya", "Its embedment"))
]
Connector = Annotated[
    Num, Number("d_v", "mm", 8, 25, Text("Diameter penghubung geser", "Diameter of a connector"))
]


def _age(symbol: str, label: Text) -> Number:
    return Number(symbol, "d", 3, 28, words.both(Text("Umur", "Age"), label))


LIFTING, STACKING, ERECTION, CASTING = (
    Text("Pengangkatan", "Lifting"),
    Text("Penumpukan", "Stacking"),
    Text("Pemasangan", "Erection"),
    Text("Pengecoran", "Casting"),
)
LiftingAge = Annotated[Num, _age("t_1", words.both(LIFTING, STACKING))]
ErectionAge = Annotated[Num, _age("t_2", ERECTION)]
CastingAge = Annotated[Num, _age("t_3", CASTING)]
HEADINGS = ["layer", "mu", "bar", "spacing", "d"]
LONG_LAYERS = [
    HEADINGS,
    ["Memanjang bawah", 296.2, 22, 100, 290],
    ["Memanjang atas", 296.2, 22, 100, 290],
    ["Melintang bawah", 104.5, 16, 150, 270],
]


@template(
    Text("Half slab pracetak", "A precast half slab"),
    example={
        "length": 5,
        "width": 1.358,
        "precast": 220,
        "topping": 130,
        "props": 1,
        "fc": 30,
        "fy": 400,
        "layers": LONG_LAYERS,
        "wheel": 263.25,
        "asphalt": 50,
        "cover": 40,
        "lifting_bar": 16,
        "embedment": 148,
        "connector": 13,
    },
    variants=[{"code": "SNI 03-2847-2002", "length": 2, "props": 0}],
)
def half_slab(
    sheet: Sheet,
    length: PanelSpan,
    width: PanelWidth,
    precast: PanelDepth,
    topping: Topping,
    props: Props,
    fc: ConcreteStrength,
    fy: YieldStrength,
    layers: Layers,
    wheel: Wheel,
    asphalt: Surfacing,
    cover: Cover,
    lifting_bar: LiftingBar,
    embedment: Embedded,
    connector: Connector,
    roughened: Roughened = True,
    unit_weight: UnitWeight = 24,
    worker: Worker = 2.5,
    impact: Impact = 1.5,
    lifting_age: LiftingAge = 3,
    erection_age: ErectionAge = 7,
    casting_age: CastingAge = 14,
    code: Code = SNI_2847_2019,
    options: CodeOptions = None,
) -> None:
    """A panel of any length: wheel punching, flexure by layer, cracking at each stage, deflection,
    lifting bars and interface shear."""
    rules = code.using(options)
    sheet.standard, sheet.sketch = words.basis(code.name, "PCI"), _sketch()
    slab = precast + topping
    sheet.section(Text("Geser pons roda, di tepi", "Wheel punching, at an edge"))
    d = stated(
        "d", "mm", Text("Tinggi efektif", "Effective depth"), thick_enough(slab - cover), digits=1
    )
    punching = sheet.show(deck_punching(asphalt, slab, d, fc, 1, code, options), "phi_vc")
    steel, flexure = _by_layer(sheet, layers, slab, fc, fy, code, options)

    sheet.section(Text("Beban pelaksanaan", "Loads during construction"))
    own = sheet.show(
        stated(
            "q",
            "kPa",
            Text("Panel, terfaktor", "The panel, factored"),
            1.2 * unit_weight * precast / 1000,
            digits=3,
        ),
        "load",
    )
    wet = sheet.show(
        stated(
            "q_c",
            "kPa",
            Text("Dengan lapis cor basah", "With the wet topping"),
            1.2 * unit_weight * slab / 1000,
            digits=3,
        ),
        "casting_load",
    )
    point = sheet.show(
        stated("P_u,p", "kN", Text("Pekerja, terfaktor", "A worker, factored"), 1.6 * worker)
    )
    span = sheet.show(
        stated(
            "b_0",
            "m",
            Text("Jarak tumpuan", "Between the supports"),
            length / (props + 1),
            digits=3,
        )
    )
    resting = precast_spanning(own, point, width, span, precast, impact)
    stages = {}
    for name, label, age, stress in (
        ("lifting", LIFTING, lifting_age, precast_lifting(own, width, length, precast, impact)),
        ("stacking", STACKING, lifting_age, resting),
        ("erection", ERECTION, erection_age, resting),
        (
            "casting",
            CASTING,
            casting_age,
            precast_spanning(wet, point, width, span, precast, impact),
        ),
    ):
        cracks = rupture_modulus(precast_strength(fc, age), rules)
        if not {bare(lift(stress)), bare(cracks)} <= set(sheet.all_printed):
            sheet.section(label)
        stages[name] = (
            label,
            sheet.show(stress, f"{name}_stress"),
            sheet.show(cracks, f"{name}_fr"),
        )
    modulus = elastic_modulus(precast_strength(fc, casting_age))
    sag = sheet.show(
        from_moment(UNIFORM, wet * span**2 / 8, span, modulus, gross_inertia(STRIP, precast)),
        "deflection",
    )

    sheet.section(Text("Tulangan angkat", "Lifting bars"))
    pull = sheet.show(
        stated(
            "P_L",
            "kN",
            Text("Pada satu dari empat", "On one of four"),
            (1.1 * own * width * length + worker) / 4,
        ),
        "lifting_load",
    )
    needed = sheet.show(
        stated("A_L", "mm²", Text("Luas yang perlu", "Area needed"), 1500 * pull / fy),
        "lifting_steel",
    )
    cone = (
        PI * (lifting_bar + embedment) * embedment * sqrt(precast_strength(fc, lifting_age)) / 6000
    )
    cone = sheet.show(
        stated("V_c", "kN", Text("Kuat cabut", "Pull-out strength"), cone), "pull_out"
    )

    sheet.section(Text("Geser antarmuka", "Interface shear"))
    shear = sheet.show(
        stated(
            "V_h",
            "kN",
            Text("Pada 1 m²: dua lapis leleh pada b/2", "On 1 m²: two layers yield over b/2"),
            2 * steel * fy / (500 * length),
        ),
        "interface_shear",
    )
    legs = 4 * round_up(
        250 * shear / (bar_area(connector) * friction_per_area(fy, roughened, rules))
    )
    legs = sheet.show(
        stated(
            "n_v",
            "",
            Text("Kaki per m², dalam set berisi 4", "Legs in 1 m², in sets of 4"),
            legs,
            digits=0,
        ),
        "connectors",
    )
    friction = sheet.show(
        rc_shear_friction(legs * bar_area(connector), 1_000_000, fc, fy, roughened, code, options)
    )

    sheet.section(words.CHECKS)
    sheet.check("punching", words.PUNCHING, wheel, punching)
    for name, (label, demand, capacity) in flexure.items():
        sheet.check(name, label, demand, capacity)
    for name, (label, stress, cracks) in stages.items():
        sheet.check(name, words.both(Text("Retak", "Cracking"), label), stress, cracks)
    sheet.check("deflection", words.DEFLECTION, sag, 1000 * span / 360)
    sheet.check(
        "lifting_bar", Text("Tulangan angkat", "Lifting bars"), needed, bar_area(lifting_bar)
    )
    sheet.check(
        "pull_out",
        Text("Cabut tulangan angkat", "Pull-out of a lifting bar"),
        1.3 * pull,
        0.6 * cone,
    )
    sheet.check(
        "embedment",
        Text("Tertanam di dalam panel", "Its embedment lies in the panel"),
        embedment + cover,
        precast,
    )
    sheet.check("interface", Text("Geser antarmuka", "Interface shear"), shear, friction)
    sheet.conclude(
        Text(
            "Panel {a} × {b} m, {t} mm, dengan {n} penopang; 4 tulangan angkat D{bar}; {legs} "
            "kaki D{dv} per m²",
            "A panel of {a} × {b} m and {t} mm, props: {n}; 4 lifting bars D{bar}; {legs} "
            "legs D{dv} in 1 m²",
        ),
        a=width,
        b=length,
        t=precast,
        n=props,
        bar=lifting_bar,
        legs=legs,
        dv=connector,
    )
    sheet.assumptions = [
        Text("Momen dan tulangan adalah per meter.", "Moments and bars are per metre."),
        Text(
            "Panel tidak boleh retak pada tahap mana pun. Penopang membagi panel sama panjang, "
            "juga saat ditumpuk dan dipasang; setiap bagian dihitung sebagai bentang sederhana. "
            "Bidang cabut adalah anggapan.",
            "The panel must not crack at any stage. The props divide it equally, in the stack and "
            "at erection too; each part is taken as a simple span. The pull-out surface is an "
            "assumption.",
        ),
    ]
    sheet.not_checked = [
        Text(
            "Penopangnya sendiri, sambungan antar panel, geser satu arah, penyaluran penghubung, "
            "dan fatik.",
            "The props themselves, joints between panels, one-way shear, anchorage of the "
            "connectors, and fatigue.",
        )
    ]


def _by_layer(
    sheet: Sheet,
    layers: Table,
    slab: Num,
    fc: Num,
    fy: Num,
    code: ConcreteCode,
    options: Overrides | None,
) -> tuple[Expr, dict[str, tuple[Text, Num, Num]]]:
    """The heaviest layer's area, and what to check in each."""
    sheet.section(Text("Lentur setiap lapis", "Flexure of each layer"))
    mu, bar, spacing, d = map(layers.column, HEADINGS[1:])
    area = sheet.show(per_metre(bar_area(bar), spacing))
    strength = attempt(sheet.show(rc_phi_mn(area, STRIP, d, fc, fy, code, options)))
    sheet.table(
        layers, Text("Lentur", "Flexure"), Text("Lentur setiap lapis", "Flexure of each layer")
    )
    heaviest = sheet.show(
        stated(
            "A_s,max",
            "mm²",
            Text("Lapis terberat", "The heaviest layer"),
            greatest(area),
            words.FROM_THE_TABLE,
        ),
        "as_max",
    )
    least = sheet.show(rebar_shrinkage(slab, fy, code, options))
    return heaviest, {
        "flexure": (Text("Lentur", "Flexure"), mu, where(given(strength), strength, 0)),
        "least": (Text("Tulangan minimum", "Least steel"), least, area),
        "depth": (Text("d di dalam pelat", "d lies in the slab"), d + bar / 2, slab),
    }


def _sketch() -> Sketch:
    sketch = Sketch(height=130)
    sketch.box((50, 34), (190, 18), "paper")
    sketch.box((50, 52), (190, 26), "concrete")
    for x in range(70, 240, 30):
        sketch.line((x, 40), (x, 70))
    for x in (56, 145, 234):
        sketch.support((x, 79))
    sketch.dimension((50, 24), (240, 24), "b")
    sketch.dimension((56, 102), (145, 102), "b_0", side=1)
    sketch.dimension((252, 52), (252, 78), "t", side=1)
    sketch.label((36, 42), "t_o")
    return sketch
