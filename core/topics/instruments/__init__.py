"""Reading the scales of calipers, micrometers, protractors and dial indicators."""

NAME = "instrument"
CUE = r"(?<![0-9] )\bмк[ -]?[0-9]|\b(?:шц|гм|ич)[0-9]"  # after a figure, «мк» is a micron
