"""Keyed joints: parallel keys (ГОСТ 23360), Woodruff keys (ГОСТ 24071), and other designations decoded."""

NAME = "key"
