package dev.rayic;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.fields;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.methods;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noFields;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaMethodCall;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import dev.rayic.batch.PricingRun;
import dev.rayic.core.Origin;
import dev.rayic.fund.Book;
import dev.rayic.nav.DayPricing;
import dev.rayic.pricer.FundPricer;
import dev.rayic.report.html.Shown;
import dev.rayic.report.html.TableViews;
import dev.rayic.revision.FundHistory;
import dev.rayic.workspace.Workspace;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RestController;

class ArchitectureTest {
  private static final List<List<String>> FLOORS =
      List.of(
          List.of("core"),
          List.of("instrument", "market", "fund", "pricing"),
          List.of("valuation"),
          List.of(
              "nav",
              "ledger",
              "check",
              "limits",
              "risk",
              "revision",
              "correction",
              "period",
              "pricer"),
          List.of("io", "ingest", "fetch", "mail", "store", "report"),
          List.of("batch"),
          List.of("settings", "workspace", "app"),
          List.of("cli", "web", "schedule"));
  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          // ArchUnit's own option does not know the folder of the quick profile.
          .withImportOption(location -> !location.contains("/test-classes/"))
          .importPackages("dev.rayic");

  private static String[] floors(int from, int to) {
    return FLOORS.subList(from - 1, to).stream()
        .flatMap(List::stream)
        .map(name -> "dev.rayic." + name + "..")
        .toArray(String[]::new);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 5, 6, 7})
  void aFloorUsesNoneAboveIt(int floor) {
    noClasses()
        .that()
        .resideInAnyPackage(floors(floor, floor))
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(floors(floor + 1, 8))
        .check(CLASSES);
  }

  @Test
  void everyClassIsOnAFloor() {
    noClasses().should().resideOutsideOfPackages(floors(1, 8)).check(CLASSES);
  }

  @ParameterizedTest
  @ValueSource(strings = {"ingest", "fetch", "mail", "store", "report", "io"})
  void readingStoringAndReportingDoNotUseEachOther(String name) {
    noClasses()
        .that()
        .resideInAPackage("dev.rayic." + name + "..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(
            Stream.of("ingest", "fetch", "mail", "store", "report")
                .filter(other -> !other.equals(name))
                .map(other -> "dev.rayic." + other + "..")
                .toArray(String[]::new))
        .check(CLASSES);
  }

  @Test
  void theWaysInReachTheDatabaseOnlyThroughUseCases() {
    noClasses()
        .that()
        .resideInAnyPackage(floors(8, 8))
        // Quartz keeps its own tables, and is only handed a connection.
        .and()
        .doNotHaveSimpleName("PoolConnectionProvider")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(
            "dev.rayic.store..",
            "org.springframework.jdbc..",
            "org.springframework.dao..",
            "java.sql..")
        .check(CLASSES);
  }

  @Test
  void onlyTheJobsPackageKnowsSpringBatch() {
    noClasses()
        .that()
        .resideOutsideOfPackage("dev.rayic.batch")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("org.springframework.batch..")
        .check(CLASSES);
  }

  @Test
  void onlyTheHistoryAsksForAFundThroughTime() {
    noClasses()
        .that()
        .doNotBelongToAnyOf(FundHistory.class)
        .should()
        .callMethodWhere(
            DescribedPredicate.<JavaMethodCall>describe(
                "reads every revision of a fund",
                call ->
                    call.getTargetOwner().isAssignableTo(FundHistory.Source.class)
                        && call.getName().equals("all")
                        && call.getTarget()
                            .getRawParameterTypes()
                            .get(0)
                            .isEquivalentTo(String.class)))
        .check(CLASSES);
  }

  @Test
  void everyPriceComesThroughTheFundPricer() {
    noClasses()
        .that()
        .doNotBelongToAnyOf(FundPricer.class)
        .should()
        .callMethodWhere(
            DescribedPredicate.<JavaMethodCall>describe(
                "totals a fund",
                call ->
                    call.getTargetOwner().isEquivalentTo(DayPricing.class)
                        && call.getName().equals("total")))
        .check(CLASSES);
  }

  @Test
  void onlyTheJobsConfigurationSeesAllOfItsArguments() {
    noClasses()
        .that()
        .resideInAPackage("dev.rayic.batch")
        .and()
        .haveSimpleNameNotStartingWith("PricingJob")
        .and()
        .doNotBelongToAnyOf(PricingRun.class)
        .should()
        .dependOnClassesThat()
        .belongToAnyOf(PricingRun.class)
        .check(CLASSES);
  }

  @Test
  void anOriginIsShownAndStoredWithItsSheet() {
    noClasses()
        .that()
        .resideInAnyPackage(
            "dev.rayic.report..", "dev.rayic.store..", "dev.rayic.web..", "dev.rayic.cli..")
        .should()
        .callMethod(Origin.class, "file")
        .because("Origin.place() has the sheet too")
        .check(CLASSES);
  }

  @Test
  void onlyTheReaderAndProposedTradesBuildABook() {
    noClasses()
        .that()
        .resideOutsideOfPackages("dev.rayic.fund", "dev.rayic.ingest.books", "dev.rayic.ledger")
        .and()
        .doNotHaveSimpleName("ProposedTrades")
        .should()
        .dependOnClassesThat()
        .belongToAnyOf(Book.Builder.class)
        .check(CLASSES);
  }

  @Test
  void whatFallsDueIsExactAndOwesNothingToTheChecks() {
    noFields()
        .that()
        .areDeclaredInClassesThat()
        .resideInAPackage("dev.rayic.ledger")
        .should()
        .haveRawType(double.class)
        .check(CLASSES);
    noClasses()
        .that()
        .resideInAPackage("dev.rayic.ledger")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("dev.rayic.check", "dev.rayic.limits", "dev.rayic.risk..")
        .check(CLASSES);
  }

  @Test
  void packagesHaveNoCycles() {
    slices().matching("dev.rayic.(**)").should().beFreeOfCycles().check(CLASSES);
  }

  @Test
  void theLowerFloorsKnowNothingOfSpringSqlOrFiles() {
    noClasses()
        .that()
        .resideInAnyPackage(floors(1, 4))
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(
            "org.springframework..", "java.sql..", "javax.sql..", "java.io..", "java.nio.file..")
        .check(CLASSES);
  }

  @Test
  void theLowerFloorsDoNotReadTheClock() {
    var readsClock =
        DescribedPredicate.<JavaMethodCall>describe(
            "reads the clock",
            call ->
                call.getTargetOwner().getName().startsWith("java.")
                    && Set.of("now", "currentTimeMillis", "nanoTime").contains(call.getName()));
    noClasses()
        .that()
        .resideInAnyPackage(floors(1, 4))
        .should()
        .callMethodWhere(readsClock)
        .check(CLASSES);
  }

  @Test
  void onlyFetchTheMailAndTheDeskUseTheNetwork() {
    noClasses()
        .that()
        .resideOutsideOfPackages("dev.rayic.fetch", "dev.rayic.mail", "dev.rayic.web")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("java.net..")
        .check(CLASSES);
  }

  @Test
  void aTemplateIsShownOnlyFromAViewRecord() {
    noClasses()
        .that()
        .haveNameNotMatching(".*\\.html\\.Templates(\\$.*)?")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("com.samskivert..")
        .check(CLASSES);
    classes().that().areAnnotatedWith(Shown.class).should().beRecords().check(CLASSES);
    noFields()
        .that()
        .areDeclaredInClassesThat()
        .areAnnotatedWith(Shown.class)
        .should()
        .haveRawType(Map.class)
        .orShould()
        .haveRawType(Object.class)
        .check(CLASSES);
  }

  @Test
  void everyRouteBehindTheLoginNamesItsRole() {
    methods()
        .that()
        .areMetaAnnotatedWith(RequestMapping.class)
        .and()
        .areDeclaredInClassesThat()
        .haveNameNotMatching(".*\\.(FrameController|FirstAdminController|ErrorPages)")
        .should()
        .beAnnotatedWith("dev.rayic.web.Needs")
        .check(CLASSES);
  }

  /** Pages are served side by side, so what is not safe for that must not outlive a request. */
  @Test
  void pagesShareNoStateButTheDesk() {
    fields()
        .that()
        .areDeclaredInClassesThat()
        .areAnnotatedWith(RestController.class)
        .and()
        .areNotStatic()
        .should()
        .haveRawType("dev.rayic.web.Desk")
        .orShould()
        .haveRawType(String.class)
        .check(CLASSES);
    noFields()
        .that()
        .areDeclaredInClassesThat()
        .resideInAPackage("dev.rayic.web")
        .should()
        .haveRawType(TableViews.class)
        .orShould()
        .haveRawType(Workspace.class)
        .check(CLASSES);
  }

  @Test
  void onlyTheDeskKnowsItsLibraries() {
    noClasses()
        .that()
        .resideOutsideOfPackage("dev.rayic.web")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(
            "org.springframework.web..", "org.springframework.security.web..", "jakarta.servlet..")
        .check(CLASSES);
  }
}
