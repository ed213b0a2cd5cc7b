package dev.rayic.ingest.table;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.api.Test;

class TurkishTermsTest {
  @Test
  void everyListedWordGivesItsOwnConstant() {
    Map<String, Enum<?>> constants = new HashMap<>();
    for (JavaClass type :
        new ClassFileImporter()
            .importPackages(
                "dev.rayic.core", "dev.rayic.fund", "dev.rayic.instrument", "dev.rayic.market")) {
      if (type.isEnum() && !type.isAnonymousClass()) {
        for (Object each : type.reflect().getEnumConstants()) {
          Enum<?> constant = (Enum<?>) each;
          constants.put(TurkishTerms.nameOf(type.reflect()) + "." + constant.name(), constant);
        }
      }
    }

    assertThat(TurkishTerms.listed().stringPropertyNames())
        .isNotEmpty()
        .isSubsetOf(constants.keySet())
        .allSatisfy(
            name -> {
              Enum<?> constant = constants.get(name);
              for (String word : TurkishTerms.listed().getProperty(name).split(",", -1)) {
                Object found = TurkishTerms.parse(constant.getDeclaringClass(), word).orElseThrow();
                assertThat(found).as(word).isEqualTo(constant);
              }
            });
  }
}
