"""Angle tolerances, tapers and conical fits: ГОСТ 8908, 8593 and 25307."""

NAME = "cone"
CUE = r"(?<![a-zа-я])[aа][tт]-?[0-9]|1 ?: ?[0-9]|° ?± ?[0-9]+ ?'"
