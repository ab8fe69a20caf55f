"""Tolerances of form and position: the frames of ГОСТ 2.308 and the values of ГОСТ 24643."""

NAME = "geometry"
CUE = r"// ?0"  # the sign of parallelism, as a keyboard has it
