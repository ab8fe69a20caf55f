"""Straight-sided splines: ГОСТ 1139."""

NAME = "spline"
CUE = r"[dbдвбь] ?- ?[0-9]+[ ×xх-]+[0-9]|[0-9] ?[×xх] ?[0-9][^×xх\n]{0,20}[×xх] ?[0-9]"
