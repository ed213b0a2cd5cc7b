package dev.rayic;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.LineMap;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.ReturnTree;
import com.sun.source.tree.SwitchExpressionTree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.SourcePositions;
import com.sun.source.util.TreeScanner;
import com.sun.source.util.Trees;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import javax.tools.JavaCompiler;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;

class MethodLengthTest {
  private static final int MOST_LINES = 50;

  @Test
  void noMethodIsLongerThanFiftyLines() throws IOException {
    Map<String, Long> lengths = new TreeMap<>();
    JavaCompiler javac = ToolProvider.getSystemJavaCompiler();
    try (StandardJavaFileManager files = javac.getStandardFileManager(null, null, UTF_8);
        Stream<Path> all = Files.walk(Path.of("src/main/java"))) {
      List<Path> sources = all.filter(path -> path.toString().endsWith(".java")).toList();
      JavacTask task =
          (JavacTask)
              javac.getTask(
                  null,
                  files,
                  null,
                  List.of("-proc:none"),
                  null,
                  files.getJavaFileObjectsFromPaths(sources));
      SourcePositions positions = Trees.instance(task).getSourcePositions();
      task.parse().forEach(file -> measure(file, positions, lengths));
    }

    assertThat(lengths).hasSizeGreaterThan(1000);
    assertThat(lengths.entrySet().stream().filter(method -> method.getValue() > MOST_LINES))
        .isEmpty();
  }

  /** From a method's first annotation or modifier to its closing brace. */
  private static void measure(
      CompilationUnitTree file, SourcePositions positions, Map<String, Long> lengths) {
    LineMap lines = file.getLineMap();
    new TreeScanner<Void, Void>() {
      @Override
      public Void visitMethod(MethodTree method, Void unused) {
        if (isTable(method)) {
          return null;
        }
        long first = lines.getLineNumber(positions.getStartPosition(file, method));
        long last = lines.getLineNumber(positions.getEndPosition(file, method));
        lengths.put(
            Path.of(file.getSourceFile().toUri()).getFileName()
                + ":"
                + first
                + " "
                + method.getName(),
            last - first + 1);
        return super.visitMethod(method, null);
      }
    }.scan(file, null);
  }

  /** A method that is one switch has a line for each constant, and does one thing. */
  private static boolean isTable(MethodTree method) {
    return method.getBody() != null
        && method.getBody().getStatements().size() == 1
        && method.getBody().getStatements().get(0) instanceof ReturnTree only
        && only.getExpression() instanceof SwitchExpressionTree;
  }
}
