package dev.rayic.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.rayic.io.DurableFiles;
import dev.rayic.io.HomeFolder;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.prometheusmetrics.PrometheusConfig;
import io.micrometer.prometheusmetrics.PrometheusMeterRegistry;
import java.io.IOException;

/** The figures for monitoring, as a Prometheus text file. */
public final class MetricsFile {
  private final PrometheusMeterRegistry registry =
      new PrometheusMeterRegistry(PrometheusConfig.DEFAULT);

  public MetricsFile gauge(String name, String description, Number value, String... tags) {
    Gauge.builder("rayic." + name, () -> value)
        .description(description)
        .tags(tags)
        .register(registry);
    return this;
  }

  public String text() {
    return registry.scrape();
  }

  /** The file is replaced in one step, so that a collector never reads half of it. */
  public void write(HomeFolder home) throws IOException {
    DurableFiles.writeWhole(home.metrics(), text().getBytes(UTF_8), home.scratch());
  }
}
