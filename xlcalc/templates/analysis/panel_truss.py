from xlcalc.analysis.beam_traffic import LoadedWidth, Trucks
from xlcalc.analysis.panel_truss import (
    ChordArea,
    Form,
    Height,
    NodeLoad,
    PanelLength,
    Panels,
    WebArea,
    panel_deflection,
    panel_envelope,
    panel_shape,
)
from xlcalc.analysis.truss_tables import STEEL, Modulus
from xlcalc.formula import Text, computed, stated
from xlcalc.sheet import Sheet, template
from xlcalc.templates import _words as words
from xlcalc.templates.analysis import _members as members
from xlcalc.templates.analysis.beam_traffic import PLACED


@template(
    Text("Rangka Warren, Pratt atau Howe", "A Warren, Pratt or Howe truss"),
    example={
        "form": "Pratt",
        "panels": 8,
        "panel_length": 5,
        "height": 6,
        "node_load": 200,
        "chord_area": 20_000,
        "web_area": 9000,
        "width": 3.5,
        "trucks": 1.3,
    },
)
def panel_truss(
    sheet: Sheet,
    form: Form,
    panels: Panels,
    panel_length: PanelLength,
    height: Height,
    node_load: NodeLoad,
    chord_area: ChordArea,
    web_area: WebArea,
    modulus: Modulus = STEEL,
    width: LoadedWidth = 0,
    trucks: Trucks = 0,
) -> None:
    """Forces, deflection and traffic envelopes of a Warren, Pratt or Howe truss."""
    sheet.standard = members.STIFFNESS_METHOD
    sizes = (form, panels, panel_length, height)
    members.show_members(sheet, computed(panel_envelope, *sizes, node_load, width, trucks))
    sag = panel_deflection(*sizes, node_load, chord_area, web_area, modulus)
    step = stated("δ_max", "mm", members.SAG, sag, words.FROM_THE_ANALYSIS)
    members.conclude(sheet, sheet.show(step, "deflection"))
    sheet.chart(members.outline(computed(panel_shape, *sizes)))
    names = Text(
        "Buhul bawah B0 sampai Bn memikul lantai. Pada Warren, Tk di atas tengah panel, mulai T0; "
        "pada Pratt dan Howe, Tk di atas Bk.",
        "The bottom nodes, B0 to Bn, carry the deck. In a Warren truss Tk lies over the middle of "
        "a panel, from T0; in a Pratt or Howe truss it lies over Bk.",
    )
    sheet.assumptions = [members.PINNED, names, members.AS_ENTERED, PLACED]
