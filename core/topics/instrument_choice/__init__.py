"""Choosing an instrument: the permitted measuring error, and the catalogue's instruments within it."""

NAME = "choice"
