"""Ways to dimension a shaft (ГОСТ 2.307). Its topic also answers for `measuring_errors`."""

NAME = "drawing"
