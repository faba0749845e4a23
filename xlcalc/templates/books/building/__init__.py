from typing import Any

from xlcalc.formula import Text
from xlcalc.loads.building import PPIUG
from xlcalc.sheet import Page, Sheet, book
from xlcalc.templates import _words as words
from xlcalc.templates._example_logs import SONDIR_LOG
from xlcalc.templates.books.building.earthquake import earthquake
from xlcalc.templates.books.building.foundation import by_ground, by_material
from xlcalc.templates.books.building.frame import column_page, frame_forces, stirrups_page
from xlcalc.templates.concrete.beam_bars import beam_bars
from xlcalc.templates.concrete.beam_loads import beam_loads
from xlcalc.templates.concrete.column import EXAMPLE as COLUMN
from xlcalc.templates.concrete.slabs import slab_two_way
from xlcalc.templates.concrete.stairs import stairs
from xlcalc.templates.loads.building_loads import building_loads
from xlcalc.templates.piles.pile_cap import pile_cap
from xlcalc.templates.piles.pile_driving import pile_driving
from xlcalc.templates.piles.pile_group import pile_group
from xlcalc.templates.piles.pile_lifting import pile_lifting
from xlcalc.templates.piles.pile_passive import pile_passive
from xlcalc.templates.seismic._storeys import CAMPUS

_BEAM: dict[str, Any] = {"b": "beam_b", "h": "beam_h"}
_CHOSEN: dict[str, Any] = {
    **_BEAM,
    "cover": "beam_cover",
    "bars": None,
    "bar": 22,
    "top_bars": 0,
    "bf": None,
    "hf": None,
}

PAGES = [
    Page("loads", words.LOADS, building_loads),
    Page(
        "quake",
        Text("Gempa", "Earthquake"),
        earthquake,
        own=("zone",),
        title=Text("Geser dasar dan gaya tingkat", "Base shear and storey forces"),
    ),
    Page(
        "slab",
        Text("Pelat", "Slab"),
        slab_two_way,
        own=("h", "bar", "cover", "alpha"),
        finishes="loads.finishes",
        live="loads.live",
    ),
    Page(
        "sizing",
        Text("Amplop", "Envelope"),
        beam_loads,
        dead="slab.dead",
        live="loads.live",
        **_BEAM,
    ),
    Page(
        "frame",
        Text("Portal", "Frame"),
        frame_forces,
        title=Text("Gaya dari analisis portal", "Forces from the frame analysis"),
    ),
    Page(
        "span",
        Text("Lapangan", "Span"),
        beam_bars,
        title=Text("Balok: tulangan lapangan", "Beam: bars in the span"),
        mu="frame.sagging",
        **_CHOSEN,
    ),
    Page(
        "support",
        Text("Tumpuan", "Support"),
        beam_bars,
        title=Text("Balok: tulangan tumpuan", "Beam: bars at the supports"),
        mu="frame.hogging",
        **_CHOSEN,
    ),
    Page(
        "stirrups",
        Text("Sengkang", "Stirrups"),
        stirrups_page,
        title=Text("Balok: geser dan torsi", "Beam: shear and torsion"),
    ),
    Page(
        "column",
        Text("Kolom", "Column"),
        column_page,
        title=Text("Kolom", "Column"),
        own=("b", "h", "bars_b", "bars_h", "bar", "edge", "length", "legs"),
    ),
    Page(
        "stairs",
        Text("Tangga", "Stairs"),
        stairs,
        own=("h", "bar", "cover"),
        finishes="loads.floor",
        live="loads.live_stairs",
    ),
    Page(
        "material",
        Text("Bahan", "Material"),
        by_material,
        title=Text("Tiang: kekuatan bahan", "Pile: strength of the material"),
        fc="pile_fc",
    ),
    Page(
        "ground",
        Text("Tanah", "Ground"),
        by_ground,
        title=Text("Tiang: daya dukung tanah", "Pile: capacity of the ground"),
    ),
    Page(
        "driving",
        Text("Pancang", "Driving"),
        pile_driving,
        own=("sf",),
        load="ground.qall",
        material="material.pall",
    ),
    Page(
        "group",
        Text("Kelompok", "Group"),
        pile_group,
        qall="ground.qall",
        tall="ground.tall",
        log=None,
        length=None,
        sf=2.5,
    ),
    Page(
        "cap",
        Text("Poer", "Cap"),
        pile_cap,
        own=("pu", "mux", "muy", "h", "edge", "bar", "cover", "cx", "cy"),
    ),
    Page(
        "lateral",
        Text("Lateral", "Lateral"),
        pile_passive,
        own=("gamma", "phi", "shear"),
        width="cap.width",
    ),
    Page("lifting", Text("Angkat", "Lifting"), pile_lifting, weight="material.weight"),
]


@book(
    Text("Gedung beton bertulang di atas tiang pancang", "A concrete building on driven piles"),
    PAGES,
    example={
        "storeys": CAMPUS,
        "ss": 1.0193,
        "s1": 0.4116,
        "site_class": "SC",
        "system": "concrete frame",
        "r": 8,
        "importance": 1.5,
        "quake_zone": 2,
        "soil": "soft",
        "period": 0.6,
        "plan_width": 18,
        "fyt": 420,
        "beam_b": 300,
        "beam_h": 500,
        **{f"column_{name}": value for name, value in COLUMN.items() if name[0] != "f"},
        "beam_forces": [
            ["case", "V2", "T", "M3"],
            *(["1.2D + 1.6L", 105, 9, -92], ["1.2D + 1.6L", 4, 9, 64]),
            *(["1.2D + L + E", 138, 12, -178], ["0.9D − E", -12, 3, 85]),
        ],
        "column_forces": [
            ["case", "P", "V2", "M2", "M3"],
            *(
                ["1.2D + 1.6L", -2150, 18, 22, 41],
                ["1.2D + L + E", -1900, 112, 55, 190],
                ["0.9D − E", -760, -96, -48, -172],
            ),
        ],
        "method": "sondir",
        "log": SONDIR_LOG,
        "diameter": 0.4,
        "length": 18,
        "pile_fc": 42,
        "hollow": 0.25,
        "rows": 2,
        "columns": 3,
        "spacing": 1.2,
        "axial": 1750,
        "cap_pu": 2350,
        "m_crack": 54,
    },
    variants=[{"quake_code": "SNI 03-1726-2002", "code": "SNI 03-2847-2002", "importance": 1}],
)
def building(sheet: Sheet) -> None:
    """Loads, earthquake, a slab, a beam, a column, stairs, and the piles and cap under that
    column."""
    found = sheet.book
    sheet.standard = words.basis(found["code"].name, found["quake_code"], PPIUG)
    sheet.conclude(
        Text(
            "Pelat {slab} mm; balok {b} × {h} mm; kolom {cb} × {ch} mm.\n{rows} × {columns} tiang "
            "{d} m, panjang {length} m. Geser dasar {v} kN",
            "Slab {slab} mm; beam {b} × {h} mm; column {cb} × {ch} mm.\n{rows} × {columns} piles "
            "of {d} m, {length} m long. Base shear {v} kN",
        ),
        slab=found["slab_h"],
        b=found["beam_b"],
        h=found["beam_h"],
        cb=found["column_b"],
        ch=found["column_h"],
        rows=found["rows"],
        columns=found["columns"],
        d=found["diameter"],
        length=found["length"],
        v=found["quake.base_shear"],
    )
    sheet.assumptions = [
        Text(
            "Satu pelat, satu balok, satu kolom dan satu fondasi. Beban dari lembar Amplop dan "
            "Gempa dimasukkan ke analisis portal Anda; gaya dan reaksinya kembali sebagai input.",
            "One slab, one beam, one column and one foundation. The loads of the sheets Envelope "
            "and Earthquake go into your frame analysis; its forces and reactions come back as "
            "inputs.",
        )
    ]
    sheet.not_checked = [
        Text(
            "Analisis portal itu sendiri, simpangan, ketidakberaturan, detail rangka pemikul "
            "momen khusus, dan penurunan.",
            "The frame analysis itself, drift, irregularity, the detailing of special moment "
            "frames, and settlement.",
        )
    ]
