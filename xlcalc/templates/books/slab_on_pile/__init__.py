from xlcalc.formula import Text
from xlcalc.loads.bridge_code import CAST_IN_PLACE, STANDARD
from xlcalc.sheet import Constant, Page, Sheet, book
from xlcalc.templates import _words as words
from xlcalc.templates.books.slab_on_pile.pages import (
    bottom_bars,
    deck_weight,
    layout,
    site_spectrum,
    slab_deflection,
    strip_moments,
    top_bars,
)
from xlcalc.templates.loads.bridge_permanent import bridge_permanent
from xlcalc.templates.loads.bridge_traffic import bridge_traffic
from xlcalc.templates.loads.bridge_wind import bridge_wind
from xlcalc.templates.piles.slab_uplift import slab_uplift

# The source's bore log.
_LOG = [
    ["depth", "soil", "N"],
    *(
        [depth, "sand" if depth == 32 else "clay", n]
        for depth, n in zip(
            (3.5, 10, 12.5, 16, 23, 28, 30, 32, 46, 60),
            (3, 2, 10, 11, 13, 24, 31, 29, 23, 31),
            strict=True,
        )
    ),
]

PAGES = [
    Page(
        "layout", Text("Denah", "Layout"), layout, title=Text("Bentang pelat", "Spans of the slab")
    ),
    Page(
        "permanent",
        Text("Permanen", "Permanent"),
        bridge_permanent,
        girders=0,
        girder_area=0,
        structure=CAST_IN_PLACE,
    ),
    Page(
        "traffic",
        Text("Lalin", "Traffic"),
        bridge_traffic,
        span="layout.longest",
        length="layout.length",
        spans="layout.count",
        code=Constant(STANDARD),
    ),
    Page("wind", Text("Angin", "Wind"), bridge_wind, code=Constant(STANDARD)),
    Page(
        "quake",
        Text("Gempa", "Earthquake"),
        site_spectrum,
        title=Text("Kelas situs dan spektrum", "Site class and spectrum"),
    ),
    Page(
        "strip",
        Text("Momen", "Moments"),
        strip_moments,
        title=Text("Momen pada jalur 1 m", "Moments in a strip of 1 m"),
    ),
    Page(
        "bottom",
        Text("Bawah", "Bottom"),
        bottom_bars,
        title=Text("Tulangan bawah", "Bottom steel"),
        own=("bar", "spacing"),
    ),
    Page(
        "top",
        Text("Atas", "Top"),
        top_bars,
        title=Text("Tulangan atas", "Top steel"),
        own=("bar", "spacing"),
    ),
    Page(
        "deflection",
        words.DEFLECTION,
        slab_deflection,
        title=Text("Lendutan pelat", "Deflection of the slab"),
    ),
    Page(
        "weight",
        Text("Berat", "Weight"),
        deck_weight,
        title=Text("Berat yang menahan", "Weight that holds it down"),
    ),
    Page(
        "uplift", Text("Angkat", "Uplift"), slab_uplift, weight="weight.weight", area="weight.area"
    ),
]


@book(
    Text("Pelat di atas tiang (slab on pile)", "A slab on piles"),
    PAGES,
    example={
        "spans": [["span"], *[[5]] * 10],
        "deck_width": 34,
        "width": 31,
        "slab": 350,
        "fc": 31.2,
        "fy": 420,
        "cover": 50,
        "barriers": 8,
        "side": 1.55,
        "log": _LOG,
        "period": 0.6,
        "pga": 0.27,
        "ss": 0.5,
        "s1": 0.2,
        "bottom_bar": 25,
        "top_bar": 25,
        "piles": 121,
        "tall": 150,
    },
    variants=[
        {
            "bottom_spacing": 150,
            "pasted_sagging": 200,
            "piles": 121,
            "tall": 150,
            "code": "RSNI T-12-2004",
        }
    ],
)
def slab_on_pile(sheet: Sheet) -> None:
    """A road slab that runs over rows of piles: loads, spectrum, strip moments, steel, deflection
    and uplift."""
    found = sheet.book
    sheet.standard = words.basis(STANDARD, "SNI 2833:2016", found["code"].name)
    sheet.conclude(
        Text(
            "Pelat {h} mm; bawah {bottom}, atas {top}.\nLendutan {sag} mm. Faktor aman angkat "
            "{alone} oleh berat saja, {held} dengan tiang",
            "Slab of {h} mm; bottom {bottom}, top {top}.\nDeflection {sag} mm. Against uplift "
            "{alone} by weight alone, {held} with the piles",
        ),
        h=found["slab"],
        bottom=found["bottom.bars"],
        top=found["top.bars"],
        sag=found["deflection.total"],
        alone=found["uplift.sf_weight"],
        held=found["uplift.sf"],
    )
    sheet.assumptions = [
        Text(
            "Pelat membentang satu arah di atas balok kepala tiang yang kaku. Angin, rem dan "
            "spektrum adalah beban untuk analisis tiang.",
            "The slab spans one way over stiff pile-head beams. Wind, braking and the spectrum "
            "are loads for an analysis of the piles.",
        )
    ]
    sheet.not_checked = [
        Text(
            "Tiang dan kepalanya, geser pons, momen dari goyangan dan penurunan, tulangan "
            "melintang, dan fatik.",
            "The piles and their heads, punching, moments from sway and settlement, the steel "
            "across the slab, and fatigue.",
        )
    ]
