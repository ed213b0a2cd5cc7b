package dev.rayic.app.inputs;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.rayic.core.Finding;
import dev.rayic.core.Refusal;
import dev.rayic.core.SetupException;
import dev.rayic.ingest.file.DraftInputs;
import dev.rayic.ingest.file.FileContent;
import dev.rayic.ingest.file.Folders;
import dev.rayic.ingest.setup.StaticData;
import dev.rayic.io.Sha256;
import dev.rayic.revision.Contribution;
import dev.rayic.settings.AppSettings;
import java.io.BufferedReader;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/**
 * A change to one file of the set-up, which has been read as a run would read it and is not written
 * yet. The file may be YAML or a table.
 */
public final class SetupChange {
  private final String path;
  private final String fund;
  private final byte[] before;
  private final byte[] after;
  private final List<Finding> warnings;

  private SetupChange(
      String path, String fund, byte[] before, byte[] after, List<Finding> warnings) {
    this.path = path;
    this.fund = fund;
    this.before = before;
    this.after = after;
    this.warnings = warnings;
  }

  /**
   * It refuses a change that brings a blocking finding, or after which the reader throws.
   *
   * @param fund a code if the change concerns that fund alone, or else empty
   * @param edit gives the file's new bytes from its present ones, which are none for a new file
   * @param reader reads the file as a run does, and gives its findings
   */
  public static SetupChange draft(
      Folders folders,
      String path,
      String fund,
      UnaryOperator<byte[]> edit,
      Function<StaticData, List<Finding>> reader) {
    byte[] before = Files.exists(folders.locate(path)) ? folders.read(path) : new byte[0];
    byte[] after = edit.apply(before);
    List<Finding> brought =
        new ArrayList<>(
            reader.apply(AppSettings.load(new DraftInputs(folders, path, () -> after))));
    if (!brought.isEmpty()) {
      // A row may have moved, so a finding is known by its words.
      for (Finding old : present(folders, reader)) {
        brought.stream()
            .filter(each -> each.message().equals(old.message()))
            .findFirst()
            .ifPresent(brought::remove);
      }
    }
    if (Finding.anyBlocks(brought)) {
      throw new Refusal(brought.stream().filter(Finding::blocks).toList());
    }
    return new SetupChange(path, fund, before, after, List.copyOf(brought));
  }

  private static List<Finding> present(
      Folders folders, Function<StaticData, List<Finding>> reader) {
    try {
      return reader.apply(AppSettings.load(folders));
    } catch (SetupException | Refusal mendedByTheChange) {
      return List.of();
    }
  }

  /** No bytes if the file is new. */
  public byte[] before() {
    return before.clone();
  }

  public byte[] after() {
    return after.clone();
  }

  public String path() {
    return path;
  }

  /** The findings that the change brings, none of which blocks. */
  public List<Finding> warnings() {
    return warnings;
  }

  public boolean changesNothing() {
    return Arrays.equals(before, after);
  }

  /** None for a workbook. */
  public List<ChangedLine> lines() {
    return new FileContent(after).hasSheets()
        ? List.of()
        : ChangedLine.between(linesOf(before), linesOf(after));
  }

  private static List<String> linesOf(byte[] file) {
    return new BufferedReader(new FileContent(file).reader()).lines().toList();
  }

  /** It differs as soon as the file, or what is to become of it, does. */
  public String fingerprint() {
    return Sha256.of((path + Sha256.of(before) + Sha256.of(after)).getBytes(UTF_8));
  }

  /**
   * Writes the file, keeps the earlier one, and puts the author on record. The change must have
   * been drafted under the same lock of the workspace.
   */
  public void write(ChangeInputs inputs) {
    inputs.change(path, fund.isEmpty() ? Contribution.ANY_FUND : fund, after);
  }
}
