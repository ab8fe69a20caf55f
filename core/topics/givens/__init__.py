"""The rest of a size or a fit from any figures that determine it, such as its limits or clearances."""

NAME = "givens"
