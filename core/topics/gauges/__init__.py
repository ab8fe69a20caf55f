"""Plain limit gauges: plugs, snaps and their check gauges (ГОСТ 24853)."""

NAME = "gauge"
