"""Metric threads with clearance: ГОСТ 8724, 24705 and 16093; ISO 261, 724 and 965."""

NAME = "thread"
CUE = r"(?<![a-wyzа-фц-я])(?<![0-9]/)[mм] ?[0-9]"  # neither the end of a word nor the m6 of `H7/m6`
