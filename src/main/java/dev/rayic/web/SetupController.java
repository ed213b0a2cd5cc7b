package dev.rayic.web;

import static dev.rayic.core.Text.text;

import dev.rayic.app.approval.Accounts.Role;
import dev.rayic.report.html.Shown;
import java.util.List;
import org.springframework.context.annotation.Bean;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RestController;

/** The Set-up tab, which leads to the forms for what is described once and serves every day. */
@RestController
record SetupController(Desk desk) {
  @Shown("desk/setup")
  record Page(List<SetupSection> sections) {}

  @Bean
  static Tab setupTab() {
    return new Tab(70, "/setup", text("web.setup"));
  }

  @GetMapping("/setup")
  @Needs(Role.VIEWER)
  ResponseEntity<String> setup(Visit visit) {
    return visit.page(setupTab(), new Page(SetupSection.all()));
  }
}
