package dev.rayic.ingest.table;

import dev.rayic.core.Lazy;
import dev.rayic.ingest.workbook.WorkbookFaults;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.apache.poi.hssf.record.BoolErrRecord;
import org.apache.poi.hssf.record.BoundSheetRecord;
import org.apache.poi.hssf.record.CellValueRecordInterface;
import org.apache.poi.hssf.record.FormulaRecord;
import org.apache.poi.hssf.record.LabelRecord;
import org.apache.poi.hssf.record.LabelSSTRecord;
import org.apache.poi.hssf.record.MergeCellsRecord;
import org.apache.poi.hssf.record.MulRKRecord;
import org.apache.poi.hssf.record.NumberRecord;
import org.apache.poi.hssf.record.RKRecord;
import org.apache.poi.hssf.record.RecordInputStream;
import org.apache.poi.hssf.record.RowRecord;
import org.apache.poi.hssf.record.StringRecord;
import org.apache.poi.hssf.record.UncalcedRecord;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.FormulaError;

/** One sheet of an Excel 97–2003 workbook. */
final class XlsSheet implements Grid {
  private static final int COLUMNS = 256;

  /** The record that says that a filter is hiding rows. POI has no class for it. */
  private static final short FILTER_MODE = 0x9B;

  private final XlsWorkbook book;
  private final BoundSheetRecord sheet;
  private final Supplier<SheetLayout> layout = Lazy.of(this::readLayout);
  private final CellFormats formats = new CellFormats();

  XlsSheet(XlsWorkbook book, BoundSheetRecord sheet) {
    this.book = book;
    this.sheet = sheet;
  }

  @Override
  public void scan(Visitor visitor) {
    Rows rows = new Rows(visitor);
    book.records(sheet.getPositionOfBof(), rows::read);
    rows.endRow();
  }

  @Override
  public String sheetName() {
    return sheet.getSheetname();
  }

  @Override
  public boolean isHidden() {
    return sheet.isHidden() || sheet.isVeryHidden();
  }

  @Override
  public boolean from1904() {
    return book.from1904();
  }

  @Override
  public SheetLayout layout() {
    return layout.get();
  }

  @Override
  public String numberFormat(int row, int column) {
    return formats.at(row, column);
  }

  private SheetLayout readLayout() {
    SheetLayout.Builder found = new SheetLayout.Builder();
    book.records(
        sheet.getPositionOfBof(),
        in -> {
          if (in.getSid() == RowRecord.sid) {
            RowRecord row = new RowRecord(in);
            if (row.getZeroHeight()) {
              found.hide(row.getRowNumber() + 1, row.getOutlineLevel() > 0);
            }
          } else if (in.getSid() == MergeCellsRecord.sid) {
            MergeCellsRecord merges = new MergeCellsRecord(in);
            IntStream.range(0, merges.getNumAreas())
                .mapToObj(merges::getAreaAt)
                .forEach(
                    area ->
                        found.merge(
                            area.getFirstColumn(), area.getFirstRow() + 1, area.getLastRow() + 1));
          } else if (in.getSid() == FILTER_MODE) {
            found.filter();
          }
          return true;
        });
    return found.build();
  }

  /** Gathers the records of cells into rows. */
  private final class Rows {
    private final Visitor visitor;
    private final List<String> cells = new ArrayList<>();
    private int row;
    private int formulaColumn;
    private boolean awaitsCalculation;
    private boolean wanted = true;

    Rows(Visitor visitor) {
      this.visitor = visitor;
    }

    boolean read(RecordInputStream in) {
      switch (in.getSid()) {
        case NumberRecord.sid -> put(new NumberRecord(in), cell -> number(cell, cell.getValue()));
        case RKRecord.sid -> put(new RKRecord(in), cell -> number(cell, cell.getRKNumber()));
        case LabelSSTRecord.sid ->
            put(new LabelSSTRecord(in), cell -> book.string(cell.getSSTIndex()));
        case LabelRecord.sid -> put(new LabelRecord(in), cell -> book.shown(cell.getValue()));
        case BoolErrRecord.sid ->
            put(
                new BoolErrRecord(in),
                cell ->
                    cell.isError()
                        ? FormulaError.forInt(cell.getErrorValue()).getString()
                        : String.valueOf(cell.getBooleanValue()));
        case FormulaRecord.sid -> put(new FormulaRecord(in), this::result);
        // A formula's text follows it in a record of its own.
        case StringRecord.sid ->
            put(row, formulaColumn, book.shown(new StringRecord(in).getString()));
        case UncalcedRecord.sid -> awaitsCalculation = true;
        case MulRKRecord.sid -> {
          MulRKRecord run = new MulRKRecord(in);
          for (int i = 0; i < run.getNumColumns(); i++) {
            put(
                run.getRow(),
                run.getFirstColumn() + i,
                number(
                    run.getRow(), run.getFirstColumn() + i, run.getRKNumberAt(i), run.getXFAt(i)));
          }
        }
        default -> {}
      }
      return wanted;
    }

    private String number(CellValueRecordInterface cell, double value) {
      return number(cell.getRow(), cell.getColumn(), value, cell.getXFIndex());
    }

    private String number(int cellRow, int column, double value, int cellStyle) {
      if (column < 0 || column >= COLUMNS) {
        throw WorkbookFaults.damaged();
      }
      String format = book.format(cellStyle);
      formats.note(cellRow + 1, column, format);
      return book.number(value, format);
    }

    private String result(FormulaRecord formula) {
      formulaColumn = formula.getColumn();
      CellType type = formula.getCachedResultTypeEnum();
      if (type == CellType.NUMERIC) {
        return formula.getValue() == 0 && (awaitsCalculation || formula.isCalcOnLoad())
            ? NOT_CALCULATED
            : number(formula, formula.getValue());
      }
      return type == CellType.ERROR
          ? FormulaError.forInt(formula.getCachedErrorValue()).getString()
          : type == CellType.BOOLEAN ? String.valueOf(formula.getCachedBooleanValue()) : "";
    }

    private <C extends CellValueRecordInterface> void put(C cell, Function<C, String> text) {
      put(cell.getRow(), cell.getColumn(), text.apply(cell));
    }

    private void put(int cellRow, int column, String text) {
      if (cellRow < row || column < 0 || column >= COLUMNS) {
        throw WorkbookFaults.damaged();
      }
      if (cellRow > row) {
        endRow();
        row = cellRow;
      }
      while (cells.size() <= column) {
        cells.add("");
      }
      cells.set(column, text);
    }

    void endRow() {
      wanted = wanted && (cells.isEmpty() || visitor.visit(row + 1, cells.toArray(String[]::new)));
      cells.clear();
    }
  }
}
