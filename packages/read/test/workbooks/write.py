# Writes the workbooks in this folder. It needs openpyxl with lxml, XlsxWriter and LibreOffice.
import os
import subprocess
import tempfile
from datetime import date, datetime, time, timedelta

import openpyxl
import xlsxwriter

CELLS = [
    ("text", "😀 a & <b>", "General"),
    ("lines", " two\nlines ", "General"),
    ("code", "00501", "General"),
    ("number", -1234.5, "#,##0.00"),
    ("share", 0.05, "0%"),
    ("truth", True, "General"),
    ("day", date(2024, 1, 31), "yyyymmdd"),
    ("era", date(2024, 1, 31), '[$-411]ggge"年"m"月"d"日"'),
    ("moment", datetime(2024, 1, 31, 10, 20, 30), "d mmm yyyy h:mm:ss"),
    ("time", time(13, 30), "hhmm"),
    ("duration", timedelta(days=75.5), "[h]:mm"),
]

os.chdir(os.path.dirname(os.path.abspath(__file__)))

for name, epoch in [("openpyxl", None), ("openpyxl-1904", datetime(1904, 1, 1))]:
    book = openpyxl.Workbook()
    book.epoch = epoch or book.epoch
    book.active.append(["kind", "value"])
    for kind, value, code in CELLS:
        book.active.append([kind, value])
        book.active.cell(book.active.max_row, 2).number_format = code
    book.save(f"{name}.xlsx")

with xlsxwriter.Workbook("xlsxwriter.xlsx") as book:
    sheet = book.add_worksheet()
    sheet.write_row(0, 0, ["kind", "value"])
    for row, (kind, value, code) in enumerate(CELLS, 1):
        sheet.write(row, 0, kind)
        sheet.write(row, 1, value, book.add_format({"num_format": code}))

with tempfile.TemporaryDirectory(dir=".") as folder:
    subprocess.run(["soffice", "--convert-to", "xlsx", "--outdir", folder, "xlsxwriter.xlsx"], check=True)
    os.replace(f"{folder}/xlsxwriter.xlsx", "libreoffice.xlsx")
