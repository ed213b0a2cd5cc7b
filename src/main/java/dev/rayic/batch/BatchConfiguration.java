package dev.rayic.batch;

import dev.rayic.store.Database;
import java.util.Map;
import javax.sql.DataSource;
import org.springframework.boot.autoconfigure.ImportAutoConfiguration;
import org.springframework.boot.batch.jdbc.autoconfigure.BatchJdbcAutoConfiguration;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.transaction.PlatformTransactionManager;

/** Spring Batch's JDBC job repository and job operator, on the open database. */
@Configuration(proxyBeanMethods = false)
@ImportAutoConfiguration(BatchJdbcAutoConfiguration.class)
class BatchConfiguration {
  /** Flyway makes the tables, and the day's lock keeps a second job out. */
  static final Map<String, Object> PROPERTIES =
      Map.of(
          "spring.batch.jdbc.initialize-schema",
          "never",
          "spring.batch.jdbc.isolation-level-for-create",
          "read_committed");

  /** The pool outlives the context, and its owner closes it. */
  @Bean(destroyMethod = "")
  DataSource dataSource(Database database) {
    return database.dataSource();
  }

  @Bean
  PlatformTransactionManager transactionManager(Database database) {
    return database.transactions();
  }
}
