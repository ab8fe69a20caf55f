import io

import openpyxl
from openpyxl.cell.cell import ILLEGAL_CHARACTERS_RE
from openpyxl.styles import Alignment, Font
from openpyxl.utils import get_column_letter

from bot.documents.contents import Workbook

NARROWEST, WIDEST = 13, 50  # characters


def xlsx(workbook: Workbook) -> bytes:
    book = openpyxl.Workbook()
    book.remove(book.worksheets[0])
    for source in workbook.sheets:
        sheet = book.create_sheet(source.title)
        for row_number, row in enumerate(source.rows, 1):
            for column, value in enumerate(row, 1):
                cell = sheet.cell(
                    row_number,
                    column,
                    ILLEGAL_CHARACTERS_RE.sub("", value) if isinstance(value, str) else value,
                )
                if isinstance(value, str):  # never a formula, even after the cell is edited
                    cell.data_type, cell.number_format = "s", "@"
        for column, cells in enumerate(zip(*source.rows, strict=True), 1):
            longest = max((len(str(value or "")) for value in cells[1:]), default=0)
            sheet.column_dimensions[get_column_letter(column)].width = min(
                max(longest + 2, NARROWEST), WIDEST
            )
            heading = sheet.cell(1, column)
            heading.font, heading.alignment = Font(bold=True), Alignment(wrap_text=True, vertical="top")
        sheet.freeze_panes = "A2"
    file = io.BytesIO()
    book.save(file)
    return file.getvalue()
