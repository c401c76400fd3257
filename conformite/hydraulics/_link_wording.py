"""A faulty link in words: which, what is wrong, and what to do."""

from collections.abc import Mapping

from conformite.hydraulics._link_check import LinkFault
from conformite.study._network import Network
from conformite.text import Text


def word_faults(network: Network, faults: Mapping[int, LinkFault]) -> dict[str, Text]:
    """A message for each faulty link, by its id. Valves and pumps come before closed pipes."""
    links = network.links
    order = sorted(faults, key=lambda link: (bool(links.is_pipe[link]), link))
    return {links.ids[link]: _word(network, link, faults[link]) for link in order}


def _word(network: Network, link: int, fault: LinkFault) -> Text:
    name, kind = network.links.ids[link], str(network.links.kind[link])
    if fault.cause == "forced":
        return _forced(name, kind)
    if fault.cause == "adds_head":
        return Text(
            "La vanne {id} ajoute {h:2} m de charge dans le sens de l’écoulement, ce qu’aucune vanne ne "
            "fait. {advice}",
            "Valve {id} adds {h:2} m of head along its flow, which no valve can do. {advice}",
            id=name,
            h=fault.found,
            advice=_REMEDIES.get(kind, _TIGHTEN),
        )
    if fault.cause == "off_setting":
        return Text(
            "La vanne {id} ne tient pas sa consigne : {a:2} mCE au lieu de {b:2}. Cherchez une autre vanne "
            "ou un réservoir qui impose la pression au même nœud.",
            "Valve {id} does not hold its setting: {a:2} mCE instead of {b:2}. Look for another valve or a "
            "tank that sets the pressure at the same node.",
            id=name,
            a=fault.found,
            b=fault.expected,
        )
    return Text(
        "La pompe {id} ajoute {a:2} m de charge, alors qu’elle en donne {b:2} à ce débit et à cette vitesse. "
        "Vérifiez sa courbe ou sa puissance, sa vitesse, et que l’eau peut y entrer et en sortir.",
        "Pump {id} adds {a:2} m of head, whereas it gives {b:2} at that flow and speed. Check its curve or "
        "power, its speed, and that water can enter and leave it.",
        id=name,
        a=fault.found,
        b=fault.expected,
    )


def _forced(name: str, kind: str) -> Text:
    cause = _BARRIERS.get(kind, _VALVE)
    return Text(
        "{cause} EPANET y force l’eau, avec des charges qui n’ont pas de sens. {advice}",
        "{cause} EPANET forces the water through, with heads that mean nothing. {advice}",
        cause=cause.fill(id=name),
        advice=_OPENINGS.get(kind, _OPEN_IT),
    )


_TIGHTEN = Text(
    "Vérifiez son sens et sa consigne, et resserrez l’option ACCURACY.",
    "Check its direction and its setting, and tighten the ACCURACY option.",
)
_REMEDIES = {
    "PBV": Text(
        "EPANET impose la chute d’une vanne PBV de son premier nœud au second, où que l’eau aille : inversez "
        "ses nœuds, ou remplacez-la par un réducteur de pression (PRV).",
        "EPANET imposes a PBV’s drop from its first node to its second, whichever way the water goes: swap "
        "its nodes, or replace it with a pressure reducer (PRV).",
    ),
    "GPV": Text(
        "Corrigez sa courbe, pour que la perte soit positive à tout débit.",
        "Correct its curve, so that the loss is positive at every flow.",
    ),
}
_VALVE = Text(
    "La vanne {id} ne laisse pas passer le débit demandé.",
    "Valve {id} does not let through the flow that is asked of it.",
)
_BARRIERS = {
    "pipe": Text(
        "La conduite {id} est fermée, et l’eau n’a pas d’autre chemin suffisant.",
        "Pipe {id} is closed, and the water has no other way that is enough.",
    ),
    "pump": Text(
        "La pompe {id} ne peut pas fonctionner au débit demandé.",
        "Pump {id} cannot work at the flow that is asked of it.",
    ),
    "PSV": Text(
        "La vanne {id} ne peut pas à la fois tenir sa pression amont et laisser passer le débit demandé.",
        "Valve {id} cannot both sustain its upstream pressure and let through the flow that is asked of it.",
    ),
}
_OPEN_IT = Text("Ouvrez-la, ou donnez à l’eau un autre chemin.", "Open it, or give the water another way.")
_OPENINGS = {
    "pump": Text(
        "Vérifiez sa courbe, ses commandes, et que l’eau peut y entrer et en sortir.",
        "Check its curve, its controls, and that water can enter and leave it.",
    ),
    "FCV": Text(
        "Relevez sa consigne, réduisez la demande, ou placez un réservoir à l’aval.",
        "Raise its setting, lower the demand, or put a tank downstream.",
    ),
    "PSV": Text(
        "Abaissez sa consigne, agrandissez les conduites à l’amont, ou placez un réservoir à l’aval.",
        "Lower its setting, enlarge the pipes upstream, or put a tank downstream.",
    ),
}
