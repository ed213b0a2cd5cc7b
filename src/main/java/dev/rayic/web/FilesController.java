package dev.rayic.web;

import static dev.rayic.core.Text.text;

import dev.rayic.app.approval.Accounts.Role;
import dev.rayic.app.inputs.DataFiles;
import dev.rayic.app.inputs.FileListing;
import dev.rayic.app.inputs.InspectInputs;
import dev.rayic.core.Code;
import dev.rayic.core.Finding;
import dev.rayic.ingest.file.Inputs;
import dev.rayic.report.html.Shown;
import dev.rayic.report.html.TableViews.TableView;
import dev.rayic.revision.Contribution;
import java.util.ArrayList;
import java.util.List;
import org.springframework.context.annotation.Bean;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

/** Shows every file that a day's run may read and those that gave way, and gives each out. */
@RestController
record FilesController(Desk desk) {
  private static final int MOST_ROWS = 50;

  @Shown("desk/files")
  @Help("desk-files")
  record Page(
      boolean holiday,
      List<SourceChip> sources,
      Unsettled unsettled,
      List<TableView> findings,
      List<FileList> lists) {}

  @Shown("desk/files-whole")
  @Help("desk-files#what-the-page-lists")
  record WholeList(FileList list) {}

  @Bean
  static Tab filesTab() {
    return new Tab(20, "/files", text("web.files"));
  }

  @GetMapping("/files")
  @Needs(Role.VIEWER)
  ResponseEntity<String> files(Visit visit) {
    InspectInputs.DayFiles files = desk.files(visit.date());
    FileList.Maker maker = new FileList.Maker(visit, files.listing(), dataFiles(visit), MOST_ROWS);
    List<FileList> lists = new ArrayList<>();
    for (FileList.Kind kind : FileList.Kind.values()) {
      FileList list = maker.of(kind);
      // That the day has no books or no bulletins is news.
      if (!list.rows().isEmpty() || kind == FileList.Kind.BOOKS || kind == FileList.Kind.MARKET) {
        lists.add(list);
      }
    }
    // A waiting upload has its own bar.
    List<Finding> findings =
        files.findings().stream().filter(finding -> finding.code() != Code.UPLOAD_WAITING).toList();
    return visit.page(
        filesTab(),
        new Page(
            !files.businessDay(),
            SourceChip.of(files),
            Unsettled.of(desk, visit),
            visit.findings(findings),
            lists));
  }

  @GetMapping("/files/list")
  @Needs(Role.VIEWER)
  ResponseEntity<String> list(
      Visit visit, @RequestParam(defaultValue = "OTHER_MARKET") FileList.Kind of) {
    FileListing listing = desk.files(visit.date()).listing();
    return visit.page(
        filesTab(),
        new WholeList(
            new FileList.Maker(visit, listing, dataFiles(visit), Integer.MAX_VALUE).of(of)));
  }

  @GetMapping("/files/download")
  @Needs(Role.VIEWER)
  ResponseEntity<byte[]> download(Visit visit, @RequestParam String path) {
    DataFiles files = dataFiles(visit);
    String original =
        path.contains(Contribution.REPLACED + "/")
            ? files.requireKept(path).original()
            : files.require(path);
    return Visit.attachment(Inputs.nameOf(original), files.folders().read(path));
  }

  private DataFiles dataFiles(Visit visit) {
    return new DataFiles(desk.folders(), visit.date());
  }
}
