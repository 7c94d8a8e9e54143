package teleprinter.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.commonmark.Extension;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.ext.heading.anchor.HeadingAnchorExtension;
import org.commonmark.node.AbstractVisitor;
import org.commonmark.node.Link;
import org.commonmark.node.Node;
import org.commonmark.parser.Parser;
import org.commonmark.renderer.html.HtmlRenderer;

/** Run by the build: turns the Markdown manual into HTML, which every system can show. */
final class HtmlManual {
  private static final List<String> SOURCES =
      List.of("README.md", "docs", "firmware-notes", "devices");
  private static final List<Extension> EXTENSIONS =
      List.of(TablesExtension.create(), HeadingAnchorExtension.create());
  private static final String PAGE =
      """
      <!DOCTYPE html>
      <html lang="en">
      <meta charset="utf-8">
      <meta name="viewport" content="width=device-width, initial-scale=1">
      <title>%s</title>
      <style>
      body { font: 16px/1.5 sans-serif; max-width: 56em; margin: 2em auto; padding: 0 1em; }
      pre { background: #f3f1ea; padding: 0.8em; overflow-x: auto; }
      table { border-collapse: collapse; }
      th, td { border: 1px solid #ccc; padding: 0.3em 0.6em; text-align: left; vertical-align: top; }
      img { max-width: 100%%; }
      </style>
      <nav><a href="%s">The teleprinter manual</a></nav>
      %s</html>
      """;

  private HtmlManual() {}

  /** Reads the manual in the working folder. Pictures and profiles are copied as they are. */
  static void write(Path folder) throws IOException {
    for (String source : SOURCES) {
      try (Stream<Path> files = Files.walk(Path.of(source))) {
        for (Path file : files.filter(Files::isRegularFile).toList()) {
          Path target = folder.resolve(htmlName(file.toString()));
          Files.createDirectories(target.getParent());
          Files.write(
              target,
              file.toString().endsWith(".md")
                  ? page(file).getBytes(UTF_8)
                  : Files.readAllBytes(file));
        }
      }
    }
  }

  private static String page(Path file) throws IOException {
    String markdown = Files.readString(file);
    Node document = Parser.builder().extensions(EXTENSIONS).build().parse(markdown);
    document.accept(
        new AbstractVisitor() {
          @Override
          public void visit(Link link) {
            if (!link.getDestination().contains("://")) {
              link.setDestination(htmlName(link.getDestination()));
            }
          }
        });
    String body =
        HtmlRenderer.builder().extensions(EXTENSIONS).escapeHtml(true).build().render(document);
    String title = body.lines().findFirst().orElse("").replaceAll("<[^>]*>", "");
    return PAGE.formatted(title, "../".repeat(file.getNameCount() - 1) + "index.html", body);
  }

  private static String htmlName(String name) {
    return name.replace("README.md", "index.md").replaceFirst("\\.md(?=#|$)", ".html");
  }
}
