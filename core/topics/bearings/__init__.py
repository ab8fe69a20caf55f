"""Rolling bearings: numbers (ГОСТ 3189), ring tolerances (ГОСТ 520) and seats (ГОСТ 3325)."""

NAME = "bearing"
CUE = r"(?<![a-z])l[02456oо](?![a-z0-9])|[kк][bв] ?/|/ ?hb|\b[02456]-[0-9]{3}|[0-9][- ]?(?:2rs|2z|zz)"
