"""Involute splines with a 30° profile: ГОСТ 6033."""

NAME = "involute"
CUE = (
    r"[0-9] ?[×xх] ?(?:[0-9]{1,2} ?[a-wа-ф](?![a-zа-я])|[a-zа-я]{1,2} ?[0-9])"
    r"|/ ?[a-zа-я]{1,2}[0-9]{1,2} ?[×xх]"
)
