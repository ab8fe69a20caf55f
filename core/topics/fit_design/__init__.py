"""Design problems on fits: what is wanted is known, and the classes or sizes are to be found."""

NAME = "design"
CUE = r"(?<![a-z])[sn][ _]?(?:m(?:in|ax)|м[аи]|н[бм])"  # `40 Smin=20 Smax=80` has no word
