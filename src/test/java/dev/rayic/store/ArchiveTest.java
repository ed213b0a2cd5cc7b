package dev.rayic.store;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.rayic.io.FileStamp;
import dev.rayic.io.HomeFolder;
import dev.rayic.io.Sha256;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ArchiveTest {
  private static final byte[] LARGE = "2026-05-22,THYAO.E,305.25\n".repeat(200_000).getBytes(UTF_8);
  private static final String HASH = Sha256.of(LARGE);

  private final Archive archive;

  ArchiveTest(@TempDir Path home) {
    this.archive = new Archive(new HomeFolder(home));
  }

  @Test
  void aLargeFileIsKeptAsGzipAndReadBackWhole() throws IOException {
    archive.put(HASH, LARGE);

    assertThat(Files.size(archive.path(HASH))).isLessThan(LARGE.length / 3);
    try (InputStream copy = new GZIPInputStream(Files.newInputStream(archive.path(HASH)))) {
      assertThat(Sha256.of(copy.readAllBytes())).isEqualTo(HASH);
    }
    assertThat(archive.get(HASH).map(Sha256::of)).contains(HASH);
  }

  @Test
  void aSoundCopyIsLeftAloneWhetherCompressedOrNot() throws IOException {
    archive.put(HASH, LARGE);
    FileStamp compressed = archive.stamp(HASH);
    archive.put(HASH, LARGE);
    assertThat(archive.stamp(HASH)).isEqualTo(compressed);

    // As an earlier release wrote it, or as it comes out of a backup.
    Files.write(archive.path(HASH), LARGE);
    archive.put(HASH, LARGE);
    assertThat(archive.path(HASH)).hasSize(LARGE.length);
    assertThat(archive.get(HASH).map(Sha256::of)).contains(HASH);
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void aDamagedCompressedCopyIsNotGivenOutAndIsHealed(boolean cutOff) throws IOException {
    archive.put(HASH, LARGE);
    byte[] stored = Files.readAllBytes(archive.path(HASH));
    stored[stored.length / 2] ^= (byte) (cutOff ? 0 : 1);
    Files.write(archive.path(HASH), cutOff ? Arrays.copyOf(stored, stored.length / 2) : stored);
    assertThat(archive.get(HASH)).isEmpty();

    archive.put(HASH, LARGE);

    assertThat(archive.get(HASH).map(Sha256::of)).contains(HASH);
  }

  @Test
  void anInputThatIsAGzipFileComesBackAsItWas() throws IOException {
    ByteArrayOutputStream reply = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(reply)) {
      out.write(LARGE);
    }
    String hash = Sha256.of(reply.toByteArray());

    archive.put(hash, reply.toByteArray());

    assertThat(archive.get(hash).orElseThrow()).isEqualTo(reply.toByteArray());
  }
}
