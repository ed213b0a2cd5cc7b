package dev.rayic.ingest.workbook;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.rayic.ingest.file.InputLimits;
import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.List;

/**
 * The texts that an .xlsx workbook's cells refer to by number. They are packed into blocks of
 * bytes, since millions of strings would not fit a small heap.
 */
public final class SharedTexts {
  private static final int IN_BLOCK = 64;

  @SuppressWarnings("ArrayRecordComponent") // Blocks are never compared.
  private record Block(byte[] bytes, int[] starts) {}

  private final List<Block> blocks = new ArrayList<>();
  private int count;
  private long size;

  SharedTexts() {}

  void read(XmlElement table) {
    for (XmlElement item = table.nextChild("si"); item != null; ) {
      ByteArrayOutputStream bytes = new ByteArrayOutputStream();
      int[] starts = new int[IN_BLOCK + 1];
      for (int i = 1; i <= IN_BLOCK && item != null; i++, item = table.nextChild("si")) {
        bytes.writeBytes(text(item).getBytes(UTF_8));
        starts[i] = bytes.size();
        count++;
      }
      size += bytes.size();
      refuseIfTooLarge();
      blocks.add(new Block(bytes.toByteArray(), starts));
    }
  }

  private void refuseIfTooLarge() {
    if (count > InputLimits.WORKBOOK_TEXTS) {
      throw WorkbookFaults.tooManyTexts();
    }
    if (size > InputLimits.bytes(InputLimits.WORKBOOK_TEXTS_MB)) {
      throw WorkbookFaults.textsTooLarge();
    }
  }

  public String get(int index) {
    if (index >= count) {
      throw WorkbookFaults.damaged();
    }
    Block block = blocks.get(index / IN_BLOCK);
    int start = block.starts()[index % IN_BLOCK];
    return new String(block.bytes(), start, block.starts()[index % IN_BLOCK + 1] - start, UTF_8);
  }

  /** A shared or an inline text: its runs in any font, without their guide to pronunciation. */
  public static String text(XmlElement item) {
    StringBuilder all = new StringBuilder();
    for (XmlElement part = item.nextChild(); part != null; part = item.nextChild()) {
      XmlElement run = part.is("r") ? part.nextChild("t") : part;
      if (run != null && run.is("t")) {
        all.append(EscapedText.decode(run.text()));
      }
      if (all.length() > InputLimits.ROW_CHARS) {
        throw WorkbookFaults.rowTooLong();
      }
    }
    return all.toString();
  }
}
