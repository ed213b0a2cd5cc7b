package dev.rayic.ingest.workbook;

import com.fasterxml.aalto.stax.InputFactoryImpl;
import dev.rayic.ingest.file.InputLimits;
import java.io.InputStream;
import java.io.Reader;
import java.util.HashSet;
import java.util.Set;
import java.util.function.Consumer;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.commons.io.input.ProxyInputStream;
import org.apache.commons.io.input.ProxyReader;
import org.jspecify.annotations.Nullable;

/**
 * An element of a document that is being streamed. Its attributes are there until its content is
 * read. Names have no prefix and no namespace, which is all that sets Strict Open XML apart.
 *
 * <p>The parser is Aalto. It knows only XML's own five entities, so it expands nothing, and needs
 * no limit on their number such as the JDK's has.
 */
public final class XmlElement {
  private static final int DEEPEST = 200;

  /** The parser keeps every name that it has met, and a workbook has a few hundred. */
  private static final int MOST_NAMES = 10_000;

  private static final XMLInputFactory PARSERS = parsers();

  /**
   * The parser holds a whole text, tag or comment in memory, so it is not given more than a row's
   * worth for one.
   */
  private static final class Ration {
    /** A character may be written as a reference to its number. */
    private static final int MOST = 10 * InputLimits.ROW_CHARS;

    private long taken;

    void take(int count) {
      taken += count;
      if (taken > MOST) {
        throw WorkbookFaults.rowTooLong();
      }
    }
  }

  private static final class Cursor {
    private final XMLStreamReader xml;
    private final Ration ration;
    private final Set<String> names = new HashSet<>();
    private int depth;

    Cursor(XMLStreamReader xml, Ration ration) {
      this.xml = xml;
      this.ration = ration;
    }

    int next() {
      try {
        ration.taken = 0;
        int event = xml.next();
        if (event == XMLStreamConstants.START_ELEMENT) {
          depth++;
          names.add(xml.getLocalName());
        } else if (event == XMLStreamConstants.END_ELEMENT) {
          depth--;
        }
        if (depth > DEEPEST
            || names.size() > MOST_NAMES
            || event == XMLStreamConstants.END_DOCUMENT
            || event == XMLStreamConstants.ENTITY_REFERENCE) {
          throw WorkbookFaults.damaged();
        }
        return event;
      } catch (XMLStreamException e) {
        throw WorkbookFaults.damaged();
      }
    }
  }

  private final Cursor cursor;
  private final int depth;
  private final String name;
  private boolean ended;

  private XmlElement(Cursor cursor) {
    this.cursor = cursor;
    this.depth = cursor.depth;
    this.name = cursor.xml.getLocalName();
  }

  private static XMLInputFactory parsers() {
    InputFactoryImpl factory = new InputFactoryImpl();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    // Otherwise a fault in a text is thrown later, and unchecked.
    factory.setProperty("com.ctc.wstx.lazyParsing", false);
    return factory;
  }

  public static XmlElement root(InputStream document) {
    Ration ration = new Ration();
    try {
      return root(
          PARSERS.createXMLStreamReader(
              new ProxyInputStream(document) {
                @Override
                protected void afterRead(int count) {
                  ration.take(count);
                }
              }),
          ration);
    } catch (XMLStreamException e) {
      throw WorkbookFaults.damaged();
    }
  }

  public static XmlElement root(Reader document) {
    Ration ration = new Ration();
    try {
      return root(
          PARSERS.createXMLStreamReader(
              new ProxyReader(document) {
                @Override
                protected void afterRead(int count) {
                  ration.take(count);
                }
              }),
          ration);
    } catch (XMLStreamException e) {
      throw WorkbookFaults.damaged();
    }
  }

  private static XmlElement root(XMLStreamReader xml, Ration ration) {
    Cursor cursor = new Cursor(xml, ration);
    while (cursor.depth == 0) {
      cursor.next();
    }
    return new XmlElement(cursor);
  }

  public String name() {
    return name;
  }

  public boolean is(String other) {
    return name.equals(other);
  }

  /** Empty if the element has none of that name. */
  public String attribute(String wanted) {
    for (int i = 0; i < cursor.xml.getAttributeCount(); i++) {
      if (cursor.xml.getAttributeLocalName(i).equals(wanted)) {
        return cursor.xml.getAttributeValue(i);
      }
    }
    return "";
  }

  public boolean isSet(String attribute) {
    String value = attribute(attribute);
    return value.equals("1") || value.equalsIgnoreCase("true") || value.equals("on");
  }

  /** An attribute that is a count or a position. */
  public int number(String attribute, int otherwise) {
    String value = attribute(attribute);
    return value.isEmpty() ? otherwise : count(value);
  }

  /** A whole number that is not negative, and small enough to add to another. */
  public static int count(String written) {
    try {
      int count = Integer.parseInt(written.strip());
      if (count < 0 || count > 1_000_000_000) {
        throw WorkbookFaults.damaged();
      }
      return count;
    } catch (NumberFormatException e) {
      throw WorkbookFaults.damaged();
    }
  }

  /** The next child, after whatever is left of the one before; null at the element's end. */
  public @Nullable XmlElement nextChild() {
    while (!ended) {
      if (advance() == XMLStreamConstants.START_ELEMENT && cursor.depth == depth + 1) {
        return new XmlElement(cursor);
      }
    }
    return null;
  }

  /** The next child of a name; null if there is no more. */
  public @Nullable XmlElement nextChild(String wanted) {
    XmlElement child = nextChild();
    while (child != null && !child.is(wanted)) {
      child = nextChild();
    }
    return child;
  }

  /** Of content that is given in two ways, for new programs and for old, it gives the old one. */
  public void eachChild(Consumer<XmlElement> read) {
    for (XmlElement child = nextChild(); child != null; child = nextChild()) {
      if (child.is("AlternateContent")) {
        child.each("Fallback", fallback -> fallback.eachChild(read));
      } else {
        read.accept(child);
      }
    }
  }

  public void each(String wanted, Consumer<XmlElement> read) {
    eachChild(
        child -> {
          if (child.is(wanted)) {
            read.accept(child);
          }
        });
  }

  /** All the text inside it, at any depth. */
  public String text() {
    String first = "";
    StringBuilder all = null;
    while (!ended) {
      int event = advance();
      if (event == XMLStreamConstants.CHARACTERS || event == XMLStreamConstants.CDATA) {
        if ((all == null ? first : all).length() + cursor.xml.getTextLength()
            > InputLimits.ROW_CHARS) {
          throw WorkbookFaults.rowTooLong();
        }
        if (first.isEmpty()) {
          first = cursor.xml.getText();
        } else {
          all = (all == null ? new StringBuilder(first) : all).append(cursor.xml.getText());
        }
      }
    }
    return all == null ? first : all.toString();
  }

  private int advance() {
    int event = cursor.next();
    ended = cursor.depth < depth;
    return event;
  }
}
