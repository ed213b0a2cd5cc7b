package dev.rayic.web;

import static dev.rayic.core.Text.text;
import static org.assertj.core.api.Assertions.assertThat;

import dev.rayic.core.Messages;
import dev.rayic.core.Names;
import dev.rayic.core.Text;
import dev.rayic.fund.Balance;
import dev.rayic.fund.CorporateAction;
import dev.rayic.fund.Issuer;
import dev.rayic.fund.JournalRow;
import dev.rayic.ingest.table.TurkishTerms;
import dev.rayic.instrument.AssetClass;
import dev.rayic.instrument.Kind;
import dev.rayic.limits.LimitRule;
import dev.rayic.report.Language;
import dev.rayic.report.table.ClassNames;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class DeskWordingTest {
  /** An option, a command, or a table of the books by the name of its file. */
  static final Pattern COMMAND_LINE =
      Pattern.compile(
          "--[a-z][a-z-]+|\\brayic [a-z]+|(?i:\\bcommand\\b|\\bkomut)|(?<![/\\w-])(positions|balances|units|pending|overrides|collateral|trades|journal|actions)\\.csv");

  /** Only a command says these, or the desk before it is up. */
  private static final Set<String> OF_COMMANDS =
      Set.of(
          "app.accounts-restored",
          "app.backup-has-damaged-days",
          "app.bad-date-range",
          "app.bad-keep-days",
          "app.config-not-found",
          "app.head-malformed",
          "app.home-not-made",
          "app.no-admin-link",
          "app.not-compacted",
          "app.postgres-not-owner",
          "app.prune-dry-run",
          "app.pruned",
          "app.restored",
          "app.revision-needs-fund",
          "app.revision-with-range",
          "app.same-data-and-home",
          "app.see-help",
          "app.semicolon-in-home",
          "correction.report-is-whole",
          "period.needs-period",
          "web.no-account-yet",
          "web.port-unavailable");

  private static final Pattern NAME = Pattern.compile("(?<=“|› )[^“”›]+(?=”| ›)");
  private static final Pattern PLACE = Pattern.compile("\\{\\d");

  @ParameterizedTest
  @EnumSource
  void noMessageGivesTheCommandLinesAdvice(Language language) {
    messages(language)
        .forEach(
            (id, message) -> {
              String atDesk = wording(language).pattern(id);
              assertThat(found(PLACE, message)).as(id).containsAll(found(PLACE, atDesk));
              if (!OF_COMMANDS.contains(id)) {
                assertThat(atDesk)
                    .as("Give %s a phrase in messages/desk/.", id)
                    .doesNotContainPattern(COMMAND_LINE);
              }
            });
  }

  @ParameterizedTest
  @EnumSource
  void everyPhraseIsInAMessageAndNamesWhatAPageHas(Language language) {
    Collection<String> messages = messages(language).values();
    String all = String.join("\n", messages);
    Set<String> labels =
        messages.stream()
            .map(label -> label.replaceFirst(" \\(.*|…", ""))
            .collect(Collectors.toSet());

    assertThat(wording(language).phrases().keySet())
        .filteredOn(phrase -> !all.contains(phrase))
        .as("reworded or gone")
        .isEmpty();
    assertThat(found(NAME, String.join("\n", wording(language).phrases().values())))
        .filteredOn(name -> !labels.contains(name.replaceFirst(" \\(.*", "")))
        .as("on no page")
        .isEmpty();
  }

  @Test
  void aUsersWordsAndTheCommandLinesMessagesStayAsTheyAre() {
    Text missing = text("valuation.class-units-missing", "units.csv");

    assertThat(DeskWording.voice(Language.EN).say(missing))
        .startsWith("Class units.csv has no row in the Units table.");
    assertThat(Language.EN.say(missing))
        .startsWith("Class units.csv of funds.yml has no row in units.csv.");
  }

  @Test
  void theTurkishChoicesAreWordsThatATableTakes() {
    for (Class<? extends Enum<?>> type :
        List.of(
            Balance.Type.class,
            JournalRow.Event.class,
            Issuer.Type.class,
            CorporateAction.Type.class,
            Kind.class)) {
      String said = Language.TR.say(text("common.unknown-choice", "x", Names.labels(type)));

      assertThat(said.replaceAll(".*: |\\.$", "").split(", ", -1))
          .extracting(word -> parsed(type, word))
          .containsExactly((Object[]) type.getEnumConstants());
    }
    assertThat(Language.TR.say(text("common.unknown-choice", "cash", "cash, payable, TRY")))
        .isEqualTo("\"cash\" burada tanınmıyor. Şunlardan birini yazın: nakit, borç, TRY.");
  }

  @Test
  void everyClassOfAssetsInALimitHasItsName() {
    for (AssetClass type : AssetClass.values()) {
      assertThat(Language.TR.say(text("{0:term}", Names.label(type) + "+Örnek A.Ş., 2")))
          .isEqualTo(Language.TR.say(ClassNames.of(type)) + "+Örnek A.Ş., 2");
    }
  }

  @SuppressWarnings({"unchecked", "rawtypes"}) // The enums have no type in common.
  private static Object parsed(Class type, String word) {
    return TurkishTerms.parse(type, word).orElse(word);
  }

  private static DeskWording wording(Language language) {
    return (DeskWording) DeskWording.voice(language).wording();
  }

  private static List<String> found(Pattern pattern, String words) {
    return pattern.matcher(words).results().map(MatchResult::group).toList();
  }

  /** By id. */
  static Map<String, String> messages(Language language) {
    return Messages.ids().collect(Collectors.toMap(id -> id, language.messages()::pattern));
  }

  @Test
  void aLimitThatCouldNotBeCheckedIsNamedInTurkish() {
    for (LimitRule rule : LimitRule.values()) {
      assertThat(
              Language.TR.say(text("limits.not-fully-checked", "group, " + rule.label(), "group")))
          .isEqualTo(
              "Şu sınırlar tam kontrol edilemedi: Tek grup, "
                  + Language.TR.say(rule.describe())
                  + ". group");
    }
  }
}
