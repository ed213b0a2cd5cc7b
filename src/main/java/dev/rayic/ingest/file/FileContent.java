package dev.rayic.ingest.file;

import static dev.rayic.core.Text.text;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.rayic.core.Text;
import java.io.ByteArrayInputStream;
import java.io.FilterReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A file's bytes, and what its first bytes say that it is. */
public final class FileContent {
  private static final Charset TURKISH_WINDOWS = Charset.forName("windows-1254");
  private static final int HEAD_CHARS = 64 * 1024;
  private static final Pattern HTML_TAG =
      Pattern.compile("(?i)<(?:!doctype html|html|body|tr)[\\s>]");
  private static final Pattern WORKBOOK_TAG = Pattern.compile("<(?:\\w+:)?Workbook\\s");
  private static final Pattern DECLARED_CHARSET =
      Pattern.compile("(?i)(?:charset|encoding)\\s*=\\s*[\"']?([a-z][-\\w]{1,30})");

  private final byte[] bytes;
  private @Nullable String head;
  private @Nullable Charset charset;
  private int @Nullable [] counts;
  private int zipEntries = -1;

  public FileContent(byte[] bytes) {
    this.bytes = bytes;
  }

  public InputStream stream() {
    return new ByteArrayInputStream(bytes);
  }

  public int size() {
    return bytes.length;
  }

  public boolean isZip() {
    return startsWith('P', 'K', 3, 4) || startsWith('P', 'K', 5, 6);
  }

  /** Excel 97–2003's container, which also holds any password-protected workbook. */
  public boolean isOldWorkbook() {
    return startsWith(0xd0, 0xcf, 0x11, 0xe0);
  }

  /** Once archives have been unpacked, a zip can only be a workbook. */
  public boolean hasSheets() {
    return isZip() || isOldWorkbook();
  }

  /**
   * No fewer than a zip's directory has, whatever count the zip states: the marks that start an
   * entry.
   */
  int zipEntries() {
    if (zipEntries < 0) {
      int found = 0;
      for (int i = 0; i + 3 < bytes.length; i++) {
        found +=
            bytes[i] == 'P' && bytes[i + 1] == 'K' && bytes[i + 2] == 1 && bytes[i + 3] == 2
                ? 1
                : 0;
      }
      zipEntries = found;
    }
    return zipEntries;
  }

  public boolean isGzip() {
    return startsWith(0x1f, 0x8b);
  }

  /** Whether a zip is one of Office's files, whose parts may have any names, and no archive. */
  public boolean isWorkbook() {
    return isZip()
        && CompressedFiles.memberNames(this).stream()
            .anyMatch(
                name ->
                    name.equals("xl/workbook.xml") || name.equalsIgnoreCase("[Content_Types].xml"));
  }

  /** The text, without a byte-order mark or NUL characters. */
  public Reader reader() {
    return new FilterReader(new InputStreamReader(stream(), charset())) {
      @Override
      public int read() throws IOException {
        char[] one = new char[1];
        return read(one, 0, 1) < 0 ? -1 : one[0];
      }

      @Override
      public int read(char[] buffer, int offset, int length) throws IOException {
        int kept = 0;
        while (kept == 0 && length > 0) {
          int count = in.read(buffer, offset, length);
          if (count < 0) {
            return -1;
          }
          for (int i = offset; i < offset + count; i++) {
            if (buffer[i] != 0 && buffer[i] != '\uFEFF') {
              buffer[offset + kept++] = buffer[i];
            }
          }
        }
        return kept;
      }
    };
  }

  /** The start of the text, enough to know the file by. */
  public String head() {
    if (head == null) {
      head = readHead();
    }
    return head;
  }

  private String readHead() {
    CharBuffer start = CharBuffer.allocate(Math.min(HEAD_CHARS, bytes.length + 1));
    try (Reader text = reader()) {
      int count = 0;
      while (start.hasRemaining() && count >= 0) {
        count = text.read(start);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return start.flip().toString();
  }

  public int lineBreaks() {
    return Math.max(counts()['\n'], counts()['\r']);
  }

  /** Whether it has no quotation mark, and one byte for each separator. */
  public boolean isPlain() {
    return counts()['"'] == 0 && counts()[0] == 0 && !charset().name().startsWith("UTF-16");
  }

  /** False only if it has no code such as _x000D_, which a workbook's text may have left in it. */
  public boolean mayHaveControlCodes() {
    if (counts()['x'] == 0 || counts()['_'] == 0) {
      return false;
    }
    int step = charset().name().startsWith("UTF-16") ? 2 : 1;
    for (int i = 0; i + 2 * step < bytes.length; i++) {
      if (bytes[i] == '_' && bytes[i + step] == 'x' && bytes[i + 2 * step] == '0') {
        return true;
      }
    }
    return false;
  }

  /** How often each byte occurs. */
  private int[] counts() {
    if (counts == null) {
      int[] found = new int[256];
      for (byte each : bytes) {
        found[each & 0xff]++;
      }
      counts = found;
    }
    return counts;
  }

  public boolean endsWithLineBreak() {
    int last = bytes.length - (bytes.length > 1 && bytes[bytes.length - 1] == 0 ? 2 : 1);
    return last >= 0 && (bytes[last] == '\n' || bytes[last] == '\r');
  }

  /** A page, or the bare table that a portal's export often is. */
  public boolean isHtml() {
    return isMarkup() && HTML_TAG.matcher(head()).find() && !isXmlWorkbook();
  }

  /** Excel 2003's XML spreadsheet. */
  public boolean isXmlWorkbook() {
    return isMarkup()
        && WORKBOOK_TAG.matcher(head()).find()
        && head().contains("urn:schemas-microsoft-com:office:spreadsheet");
  }

  /** Whether its rows, if it has any, are written in HTML or XML, and so are not its lines. */
  public boolean isMarkupSheet() {
    return isHtml() || isXmlWorkbook();
  }

  private boolean isMarkup() {
    return !hasSheets() && head().stripLeading().startsWith("<");
  }

  /**
   * The whole text of an HTML or XML file. Exporters often declare an encoding that they do not
   * use, so a declaration counts only where the bytes are no Unicode.
   */
  public String markup() {
    Charset used = charset();
    Matcher declared = DECLARED_CHARSET.matcher(head());
    if (used.equals(TURKISH_WINDOWS)
        && declared.find()
        && !declared.group(1).matches("(?i)utf.*|unicode|.*ascii|iso-8859-[19]|latin[15]|.*1252")
        && Charset.isSupported(declared.group(1))) {
      used = Charset.forName(declared.group(1));
    }
    return new String(bytes, used).replace("\uFEFF", "").replace("\0", "");
  }

  public boolean isPdf() {
    return startsWith('%', 'P', 'D', 'F');
  }

  public static Text errorPage() {
    return text("table.html-error-page");
  }

  /** Names the files that are often saved in place of data. */
  public void refuseIfNotData() {

    String start = head().stripLeading().toLowerCase(Locale.ROOT);
    if (start.isEmpty()) {
      throw InputLimits.badFile(text("common.file-empty"));
    }
    if (isHtml()) {
      throw InputLimits.badFile(errorPage());
    }
    if (start.startsWith("mime-version:")) {
      throw InputLimits.badFile(text("table.web-archive"));
    }
    if (start.startsWith("begin 600") || start.startsWith("begin 644")) {
      throw InputLimits.badFile(text("table.encrypted-bloomberg-reply"));
    }
  }

  /**
   * UTF-16 by its mark or its zeros; else UTF-8 if it fits; else Windows-1254, which holds
   * ISO-8859-9.
   */
  public Charset charset() {
    if (charset == null) {
      if (startsWith(0xff, 0xfe)
          || (bytes.length > 3
              && bytes[0] != 0
              && bytes[1] == 0
              && bytes[3] <= 1
              && bytes[3] >= 0)) {
        charset = StandardCharsets.UTF_16LE;
      } else if (startsWith(0xfe, 0xff)
          || (bytes.length > 3
              && bytes[0] == 0
              && bytes[1] != 0
              && bytes[2] <= 1
              && bytes[2] >= 0)) {
        charset = StandardCharsets.UTF_16BE;
      } else {
        charset =
            Arrays.stream(counts(), 128, 256).sum() == 0 || isUtf8() ? UTF_8 : TURKISH_WINDOWS;
      }
    }
    return charset;
  }

  /**
   * A stray byte among sound UTF-8 letters spoils one character, where the wrong encoding would
   * spoil them all.
   */
  private boolean isUtf8() {
    int sound = 0;
    int stray = 0;
    for (int i = 0; i < bytes.length; i++) {
      if (bytes[i] < 0) {
        int lead = bytes[i] & 0xff;
        int length = lead < 0xc2 || lead > 0xf4 ? 0 : lead < 0xe0 ? 2 : lead < 0xf0 ? 3 : 4;
        int found = 1;
        while (found < length && i + found < bytes.length && (bytes[i + found] & 0xc0) == 0x80) {
          found++;
        }
        sound += found == length ? 1 : 0;
        stray += found == length ? 0 : 1;
        i += found - 1;
      }
    }
    return stray == 0 || sound > stray;
  }

  private boolean startsWith(int... start) {
    return bytes.length >= start.length
        && IntStream.range(0, start.length).allMatch(i -> (bytes[i] & 0xff) == start[i]);
  }

  public byte[] bytes() {
    return bytes;
  }
}
