package dev.rayic.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.net.CookieManager;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.net.ssl.SSLContext;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.springframework.web.util.HtmlUtils;

/** One visitor of the desk, with cookies. It follows no redirect unless it is asked to. */
public final class DeskClient {
  private final HttpClient http;
  private final String address;
  private final Map<String, String> headers = new HashMap<>();

  public DeskClient(String address) {
    this(address, HttpClient.newBuilder());
  }

  public DeskClient(String address, SSLContext tls) {
    this(address, HttpClient.newBuilder().sslContext(tls));
  }

  private DeskClient(String address, HttpClient.Builder client) {
    this.address = address;
    this.http =
        client
            .proxy(HttpClient.Builder.NO_PROXY)
            .version(HttpClient.Version.HTTP_1_1)
            .cookieHandler(new CookieManager())
            .build();
  }

  /** Every later request has this header. */
  public DeskClient sending(String header, String value) {
    headers.put(header, value);
    return this;
  }

  public static String next(HttpResponse<String> response) {
    return response
        .headers()
        .firstValue("Location")
        .orElse("no redirect but " + response.statusCode());
  }

  /** The value of a form's field. */
  public static String field(String page, String name) {
    Matcher field = Pattern.compile("name=\"" + name + "\" value=\"([^\"]*)\"").matcher(page);
    assertThat(field.find()).as("%s in %s", name, page).isTrue();
    return field.group(1);
  }

  public HttpResponse<String> logIn(String account, String password) throws Exception {
    return post("/login", "username", account, "password", password);
  }

  public HttpResponse<String> get(String route) throws Exception {
    return send(request(route));
  }

  public String page(String route) throws Exception {
    HttpResponse<String> response = get(route);
    assertThat(response.statusCode()).as("%s: %s", route, response.body()).isEqualTo(200);
    return response.body();
  }

  /** The page that a form leads to, once any work that it began has ended. */
  public String follow(HttpResponse<String> response) throws Exception {
    String route = next(response);
    if (route.startsWith("/task")) {
      CliDriver.await("the task", () -> page(route).contains("id=\"result\""));
    }
    return page(route);
  }

  /** The fields are names and values by turns. */
  public HttpResponse<String> post(String route, String... fields) throws Exception {
    return postWithToken(token(), route, fields);
  }

  public HttpResponse<String> postWithToken(String token, String route, String... fields)
      throws Exception {
    StringBuilder body = new StringBuilder("_csrf=" + token);
    for (int i = 0; i < fields.length; i += 2) {
      body.append('&')
          .append(fields[i])
          .append('=')
          .append(URLEncoder.encode(fields[i + 1], UTF_8));
    }
    return send(
        request(route)
            .header("Content-Type", "application/x-www-form-urlencoded")
            .POST(HttpRequest.BodyPublishers.ofString(body.toString())));
  }

  public HttpResponse<String> upload(String route, String field, String name, String content)
      throws Exception {
    return upload(route, field, Map.of(name, content));
  }

  /** Several files at once, by their names. */
  public HttpResponse<String> upload(String route, String field, Map<String, String> files)
      throws Exception {
    return send(uploading(route, field, files));
  }

  private HttpRequest.Builder uploading(String route, String field, Map<String, String> files)
      throws Exception {
    String part = "--part\r\nContent-Disposition: form-data; name=";
    StringBuilder body = new StringBuilder(part + "\"_csrf\"\r\n\r\n" + token() + "\r\n");
    files.forEach(
        (name, content) ->
            body.append(
                part + "\"" + field + "\"; filename=\"" + name + "\"\r\n\r\n" + content + "\r\n"));
    return request(route)
        .header("Content-Type", "multipart/form-data; boundary=part")
        .POST(HttpRequest.BodyPublishers.ofString(body + "--part--\r\n"));
  }

  public String token() throws Exception {
    return field(get("/login").body(), "_csrf");
  }

  private HttpRequest.Builder request(String route) {
    HttpRequest.Builder request = HttpRequest.newBuilder(URI.create(address + route));
    headers.forEach(request::header);
    return request;
  }

  private HttpResponse<String> send(HttpRequest.Builder request) throws Exception {
    return http.send(request.build(), HttpResponse.BodyHandlers.ofString());
  }

  /** The text of each member of a zip, by its name. */
  public Map<String, String> zip(String route) throws Exception {
    return members(request(route));
  }

  public Map<String, String> zipOfUpload(String route, String field, String name, String content)
      throws Exception {
    return members(uploading(route, field, Map.of(name, content)));
  }

  private Map<String, String> members(HttpRequest.Builder request) throws Exception {
    byte[] bytes = http.send(request.build(), HttpResponse.BodyHandlers.ofByteArray()).body();
    Map<String, String> members = new TreeMap<>();
    try (ZipFile zip = ZipFile.builder().setByteArray(bytes).get()) {
      for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
        members.put(entry.getName(), new String(zip.getInputStream(entry).readAllBytes(), UTF_8));
      }
    }
    return members;
  }

  /** Where the first link with these words leads. */
  public static String link(String page, String words) {
    Matcher link = Pattern.compile("href=\"([^\"]*)\">" + Pattern.quote(words)).matcher(page);
    assertThat(link.find()).as("%s in %s", words, page).isTrue();
    return HtmlUtils.htmlUnescape(link.group(1));
  }
}
