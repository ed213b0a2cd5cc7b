package dev.rayic.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.http.HttpResponse;
import java.util.Arrays;
import java.util.List;
import java.util.UUID;

/** A form of the set-up that has been posted, and whose preview may now be confirmed. */
public record PreviewedForm(
    DeskClient visitor, String route, List<String> fields, HttpResponse<String> answer) {
  /** Each field is written as name=value. */
  public static PreviewedForm post(DeskClient visitor, String route, String... fields)
      throws Exception {
    String once = route + "&once=" + UUID.randomUUID();
    List<String> pairs =
        Arrays.stream(fields).flatMap(field -> Arrays.stream(field.split("=", 2))).toList();
    return new PreviewedForm(
        visitor, once, pairs, visitor.post(once, pairs.toArray(String[]::new)));
  }

  public String preview() {
    assertThat(answer.statusCode()).as("%s: %s", fields, alerts(answer)).isEqualTo(200);
    return answer.body();
  }

  public String refusal() {
    assertThat(answer.statusCode()).as("%s: %s", fields, alerts(answer)).isEqualTo(422);
    return answer.body();
  }

  public HttpResponse<String> confirm() throws Exception {
    return visitor.post(
        route + "&shown=" + DeskClient.field(preview(), "shown"), fields.toArray(String[]::new));
  }

  /** It gives the page that follows. */
  public String save() throws Exception {
    HttpResponse<String> saved = confirm();
    assertThat(saved.statusCode()).as("%s", alerts(saved)).isEqualTo(303);
    return visitor.follow(saved);
  }

  private static List<String> alerts(HttpResponse<String> page) {
    return page.body().lines().filter(line -> line.contains("role=\"alert\"")).toList();
  }
}
