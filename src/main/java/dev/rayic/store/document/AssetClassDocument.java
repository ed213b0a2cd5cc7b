package dev.rayic.store.document;

import dev.rayic.instrument.AssetClass;
import dev.rayic.valuation.AssetClasses;
import java.util.HashMap;
import java.util.Map;

/** The class that a run gave each instrument. */
public final class AssetClassDocument {
  private AssetClassDocument() {}

  public static byte[] encode(AssetClasses classes) {
    DocumentWriter out = DocumentWriter.versioned(4096);
    TextCodec texts = new TextCodec();
    return out.list(
            classes.byInstrument().entrySet(),
            each -> texts.put(out.string(each.getKey()), each.getValue().name()))
        .sealed();
  }

  public static AssetClasses decode(byte[] bytes) {
    DocumentReader in = DocumentReader.versioned(bytes);
    TextCodec texts = new TextCodec();
    Map<String, AssetClass> classes = new HashMap<>();
    for (int left = in.count(); left > 0; left--) {
      classes.put(in.string(), AssetClass.valueOf(texts.get(in)));
    }
    return new AssetClasses(classes);
  }
}
