package teleprinter.release;

import com.google.gson.JsonElement;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import picocli.CommandLine.Model.CommandSpec;

/** What other programs can depend on, a fact a line, so that a release's list can be held. */
public final class Surface {
  public static final List<String> RELEASES = List.of("1.0.0", "1.1.0", "1.2.0", "1.3.0", "1.4.0");

  /** The packages that docs/library.md offers. */
  static final List<String> LIBRARY =
      List.of("machine", "device", "paper", "tape", "text", "ascii", "frame", "failure");

  /** Starts the line of a method that a user's class must supply. */
  static final String DUTY = "implementers supply ";

  private Surface() {}

  public static byte[] releasedFile(String release, String name) {
    try (InputStream in = Surface.class.getResourceAsStream("/released/" + release + "/" + name)) {
      return in.readAllBytes();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public static List<String> released(String release, String name) {
    return new String(releasedFile(release, name), StandardCharsets.UTF_8).lines().toList();
  }

  static SortedSet<String> library() {
    SortedSet<String> facts = new TreeSet<>();
    new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
            .importPackages("teleprinter")
            .stream()
            .filter(type -> LIBRARY.contains(type.getPackageName().replace("teleprinter.", "")))
            .map(JavaClass::reflect)
            .filter(Surface::isReachable)
            .flatMap(Surface::facts)
            .map(fact -> fact.replaceAll("\\b(teleprinter|java\\.lang|java\\.util)\\.", ""))
            .forEach(facts::add);
    return facts;
  }

  private static boolean isReachable(Class<?> type) {
    return type == null
        || (Modifier.isPublic(type.getModifiers()) && isReachable(type.getEnclosingClass()));
  }

  private static Stream<String> facts(Class<?> type) {
    Stream.Builder<String> facts = Stream.builder();
    String name = type.getName();
    facts.add((type.isInterface() ? "interface " : "class ") + name);
    Stream.concat(Stream.ofNullable(type.getSuperclass()), Stream.of(type.getInterfaces()))
        .filter(parent -> parent != Object.class && isReachable(parent))
        .forEach(parent -> facts.add(name + " is " + parent.getName()));
    for (Constructor<?> constructor : type.getConstructors()) {
      facts.add("new " + name + list(constructor.getGenericParameterTypes()));
    }
    for (Field field : type.getFields()) {
      facts.add(member(name, field.getModifiers(), field.getName(), field.getGenericType()));
    }
    for (Method method : type.getMethods()) {
      String call = method.getName() + list(method.getGenericParameterTypes());
      if (method.getDeclaringClass().getName().startsWith("teleprinter.")) {
        facts.add(member(name, method.getModifiers(), call, method.getGenericReturnType()));
      }
      if (type.isInterface() && Modifier.isAbstract(method.getModifiers())) {
        facts.add(DUTY + name + " " + call);
      }
    }
    return facts.build();
  }

  private static String member(String owner, int modifiers, String name, Type type) {
    return owner + (Modifier.isStatic(modifiers) ? "." : "#") + name + ": " + type.getTypeName();
  }

  private static String list(Type[] types) {
    return Arrays.stream(types).map(Type::getTypeName).collect(Collectors.joining(", ", "(", ")"));
  }

  /** Each command, and each spelling of its options with whether that takes a value. */
  public static SortedSet<String> options(CommandSpec command) {
    SortedSet<String> facts = new TreeSet<>(List.of(command.qualifiedName()));
    command
        .optionsMap()
        .forEach(
            (name, option) ->
                facts.add(
                    command.qualifiedName()
                        + " "
                        + name
                        + (option.arity().min() > 0 ? " VALUE" : "")));
    command.subcommands().values().forEach(inner -> facts.addAll(options(inner.getCommandSpec())));
    return facts;
  }

  /** The path and the kind of every value in a report. */
  public static SortedSet<String> fields(String path, JsonElement value) {
    SortedSet<String> facts = new TreeSet<>();
    if (value.isJsonObject()) {
      value
          .getAsJsonObject()
          .asMap()
          .forEach((name, inner) -> facts.addAll(fields(path + "." + name, inner)));
    } else if (value.isJsonArray()) {
      facts.add(path + " list");
      value.getAsJsonArray().forEach(inner -> facts.addAll(fields(path + "[]", inner)));
    } else if (value.isJsonNull()) {
      facts.add(path + " null");
    } else {
      facts.add(
          path
              + (value.getAsJsonPrimitive().isString()
                  ? " text"
                  : value.getAsJsonPrimitive().isNumber() ? " number" : " flag"));
    }
    return facts;
  }
}
