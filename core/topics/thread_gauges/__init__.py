"""Plug and ring gauges for metric threads (ГОСТ 24997, ISO 1502)."""

NAME = "thread_gauge"
