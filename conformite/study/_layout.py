"""What the study says of the network that EPANET does not hold."""

from typing import Annotated, Literal

from conformite.study._fields import (
    Amount,
    Choices,
    Count,
    Declaration,
    Id,
    Ids,
    Positive,
    Section,
    Size,
    Words,
    about,
)

ROLES = Choices(
    adduction=("adduction", "adduction", "refoulement"),
    main=("principale", "main", "principal"),
    secondary=("secondaire", "secondary"),
    connection=("branchement", "connection"),
)
MATERIALS = Choices(
    pehd=("PEHD", "HDPE", "pe", "polyéthylène", "polyethylene"),
    pvc=("PVC", "PVC"),
    ppr=("PP-R", "PP-R"),
    ductile_iron=("fonte ductile", "ductile iron", "fonte revêtue"),
    cast_iron=("fonte grise", "cast iron"),
    lined_steel=("acier revêtu", "lined steel"),
    galvanised_steel=("acier galvanisé", "galvanised steel", "galvanized steel", "galva"),
    copper=("cuivre", "copper"),
    concrete=("béton", "concrete"),
    asbestos_cement=("amiante-ciment", "asbestos cement"),
    other=("autre", "other"),
)

Role = Annotated[Literal["adduction", "main", "secondary", "connection"], ROLES]
Material = Annotated[
    Literal[
        "pehd",
        "pvc",
        "ppr",
        "ductile_iron",
        "cast_iron",
        "lined_steel",
        "galvanised_steel",
        "copper",
        "concrete",
        "asbestos_cement",
        "other",
    ],
    MATERIALS,
]


class PipeGroup(Section):
    """Properties of the pipes in `ids`; without `ids`, the default for all pipes."""

    ids: Ids | None = about("Conduites", "Pipes", min_length=1)
    role: Role | None = about("Rôle des conduites", "Role of the pipes")
    material: Material | None = about("Matériau des conduites", "Pipe material")
    pn_bar: Positive | None = about("Pression nominale des conduites", "Pipe pressure rating", "bar")
    cover_m: Amount | None = about("Hauteur de couverture", "Depth of cover", "m")
    nominal_diameter_mm: Size | None = about("Diamètre nominal", "Nominal diameter", "mm")


class Kiosk(Section):
    node: Id = about("Nœud", "Node", default=...)
    taps: Count | None = about("Robinets du kiosque", "Taps of the kiosk")


class Layout(Section):
    file: Words | None = about("Modèle EPANET (.inp)", "EPANET model (.inp)")
    all_in_roughness: Declaration | None = about(
        "La rugosité inclut les pertes singulières (k2)", "The roughness includes singular losses (k2)"
    )
    pipes: tuple[PipeGroup, ...] = about("Conduites", "Pipes", default=())
    kiosks: tuple[Kiosk, ...] | None = about("Kiosques et bornes-fontaines", "Kiosks and standpipes")
    air_valves: Ids | None = about("Nœuds équipés d’une ventouse", "Nodes with an air valve")
    washouts: Ids | None = about("Nœuds équipés d’une vidange", "Nodes with a washout")
