// Reads every cell of a workbook with one library, and fails unless it has seen so many.
const [reader, file, wanted] = process.argv.slice(2) as [string, string, string];

const readers: Record<string, () => Promise<number>> = {
  async readTable() {
    const { readTable } = await import('@tablewright/read');
    const { rows } = await readTable(file, { header: false });
    return rows.reduce((sum, row) => sum + Object.values(row).filter(Boolean).length, 0);
  },
  async exceljs() {
    const { default: ExcelJS } = await import('exceljs');
    // Without the styles, it gives dates as numbers.
    const sheets = new ExcelJS.stream.xlsx.WorkbookReader(file, { styles: 'cache' });
    let cells = 0;
    for await (const sheet of sheets) for await (const row of sheet) cells += row.actualCellCount;
    return cells;
  },
};

const cells = await readers[reader]!();
if (cells !== Number(wanted)) throw new Error(`${reader} read ${cells} cells of ${wanted}.`);
