"""A faulty link in words: which, what is wrong, and what to do."""

from collections.abc import Mapping

from conformite.hydraulics._link_check import LinkFault
from conformite.study import Network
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
            "Valve {id} adds {h:2} m of head along its flow, which no valve can do. {advice}",
            id=name,
            h=fault.found,
            advice=_REMEDIES.get(kind, _TIGHTEN),
        )
    if fault.cause == "off_setting":
        return Text(
            "Valve {id} does not hold its setting: {a:2} mCE instead of {b:2}. Look for another valve or a "
            "tank that sets the pressure at the same node.",
            id=name,
            a=fault.found,
            b=fault.expected,
        )
    return Text(
        "Pump {id} adds {a:2} m of head, whereas it gives {b:2} at that flow and speed. Check its curve or "
        "power, its speed, and that water can enter and leave it.",
        id=name,
        a=fault.found,
        b=fault.expected,
    )


def _forced(name: str, kind: str) -> Text:
    cause = _BARRIERS.get(kind, _VALVE)
    return Text(
        "{cause} EPANET forces the water through, with heads that mean nothing. {advice}",
        cause=cause.fill(id=name),
        advice=_OPENINGS.get(kind, _OPEN_IT),
    )


_TIGHTEN = Text("Check its direction and its setting, and tighten the ACCURACY option.")
_REMEDIES = {
    "PBV": Text(
        "EPANET imposes a PBV’s drop from its first node to its second, whichever way the water goes: swap "
        "its nodes, or replace it with a pressure reducer (PRV)."
    ),
    "GPV": Text("Correct its curve, so that the loss is positive at every flow."),
}
_VALVE = Text("Valve {id} does not let through the flow that is asked of it.")
_BARRIERS = {
    "pipe": Text("Pipe {id} is closed, and the water has no other way that is enough."),
    "pump": Text("Pump {id} cannot work at the flow that is asked of it."),
    "PSV": Text(
        "Valve {id} cannot both sustain its upstream pressure and let through the flow that is asked of it."
    ),
}
_OPEN_IT = Text("Open it, or give the water another way.")
_OPENINGS = {
    "pump": Text("Check its curve, its controls, and that water can enter and leave it."),
    "FCV": Text("Raise its setting, lower the demand, or put a tank downstream."),
    "PSV": Text("Lower its setting, enlarge the pipes upstream, or put a tank downstream."),
}
