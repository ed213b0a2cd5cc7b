package dev.rayic.report.html;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.samskivert.mustache.Escapers;
import com.samskivert.mustache.Mustache;
import com.samskivert.mustache.Template;
import java.io.InputStreamReader;
import java.io.Reader;

/** The Mustache templates in resources/html. */
final class Templates {
  private static final Mustache.Compiler COMPILER =
      Mustache.compiler().nullValue("").withEscaper(Templates::escape).withLoader(Templates::open);

  static final Template INDEX = compile("index");
  static final Template FUND = compile("fund");
  static final Template PRICE = compile("price");

  private Templates() {}

  private static Template compile(String name) {
    return COMPILER.compile(open(name));
  }

  private static Reader open(String name) {
    return new InputStreamReader(
        requireNonNull(Templates.class.getResourceAsStream("/html/" + name + ".mustache"), name),
        UTF_8);
  }

  /** Nearly every value is a number with nothing to escape, and is passed on as it is. */
  static String escape(String raw) {
    for (int i = 0; i < raw.length(); i++) {
      char c = raw.charAt(i);
      if (c == '<' || c == '>' || c == '&' || c == '"' || c == '\'') {
        return Escapers.HTML.escape(raw);
      }
    }
    return raw;
  }
}
