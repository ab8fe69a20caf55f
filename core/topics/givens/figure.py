from core.figures.canvas import Canvas
from core.solution import Solution
from core.topics.fits.api import FITS
from core.topics.givens.request import Givens
from core.topics.givens.solve import as_fit


def draw(solution: Solution[Givens], canvas: Canvas) -> None:
    """The usual diagram, once the figures determine it."""
    if (whole := as_fit(solution)) and FITS.draw:
        FITS.draw(FITS.solution(whole, solution.edition), canvas)
