"""Working up measurements: a series and its errors, deviations of form (ГОСТ 24642), and runout."""

NAME = "series"
