"""Dimension chains: the check problem and the design problem, by max-min and by probability."""

NAME = "chain"
CUE = r"(?<![a-zа-я])[aаб]_?[012oоδ∆] ?=|± ?[0-9.,]+[ мm)]*[-+][ (]*[0-9.,]+ ?±"
