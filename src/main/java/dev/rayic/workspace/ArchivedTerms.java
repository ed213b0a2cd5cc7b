package dev.rayic.workspace;

import dev.rayic.check.EarlierTerms;
import dev.rayic.core.Edition;
import dev.rayic.core.Refusal;
import dev.rayic.core.SetupException;
import dev.rayic.fund.Books;
import dev.rayic.ingest.books.BooksReader;
import dev.rayic.instrument.Instrument;
import dev.rayic.instrument.Instruments;
import dev.rayic.revision.RunRecord;
import dev.rayic.settings.AppSettings;
import dev.rayic.store.Archive;
import dev.rayic.store.PriceReader;
import java.util.Map;
import java.util.function.Supplier;

/**
 * Reads the terms that a stored run priced with from its archived inputs, which every release
 * keeps.
 */
record ArchivedTerms(PriceReader prices, Archive archive) {
  /**
   * The instruments are read as today's are, so that a corrected reading is not taken for a changed
   * term. The books are read as they were then, so that each deal has the code that was stored.
   */
  EarlierTerms of(long runId) {
    return new EarlierTerms(
        () -> rows(() -> AppSettings.load(inputs(runId)).instruments()),
        () -> rows(() -> books(runId).instruments()));
  }

  Books books(long runId) {
    RunRecord run = prices.run(runId);
    ArchivedInputs inputs = inputs(runId);
    return BooksReader.read(
        inputs,
        AppSettings.load(inputs, Edition.of(run.programVersion())),
        run.date(),
        toldThen -> {});
  }

  private ArchivedInputs inputs(long runId) {
    return new ArchivedInputs(prices.manifest(runId), archive);
  }

  /** If this release refuses the files, the terms that were stored with each price still serve. */
  private static Map<String, Instrument> rows(Supplier<Instruments> read) {
    try {
      return read.get().rows();
    } catch (SetupException | Refusal refused) {
      return Map.of();
    }
  }
}
