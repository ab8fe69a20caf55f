"""The standard tolerance of a size and grade: `30 IT7`. The smallest topic, and so a good one to copy."""

NAME = "grade"
CUE = r"it ?[0-9]"
