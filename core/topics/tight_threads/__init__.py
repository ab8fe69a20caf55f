"""Metric threads with an interference or a transition fit: ГОСТ 4608 and 24834."""

NAME = "tight"
CUE = r"[mм] ?[0-9].{0,60}(?:2 ?[hнrгmм]|3 ?[hнnпpр]|4 ?j|\( ?[0-9] ?\))|2[hн][45][cdсд]"
