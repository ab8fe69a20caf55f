"""Surface roughness: the parameters of ГОСТ 2789 and the signs of ГОСТ 2.309."""

NAME = "roughness"
CUE = r"(?<![a-zа-я])(?:(?:[rр][aаzз]|sm|tp)[0-9]|t ?[0-9]{2}[ =])"  # `Ra3,2`, `t50 70`
