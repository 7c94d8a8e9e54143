package teleprinter.guest;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.ParameterContext;
import org.junit.jupiter.api.extension.ParameterResolver;

/** Gives every test of a run the same guest, since a boot takes long. */
final class BootedOnce implements ParameterResolver {
  @Override
  public boolean supportsParameter(ParameterContext parameter, ExtensionContext context) {
    return parameter.getParameter().getType() == Guest.class;
  }

  @Override
  public Guest resolveParameter(ParameterContext parameter, ExtensionContext context) {
    return context
        .getRoot()
        .getStore(ExtensionContext.Namespace.GLOBAL)
        .getOrComputeIfAbsent(Guest.class, unused -> boot(), Guest.class);
  }

  private static Guest boot() {
    try {
      return new Guest(Files.createTempDirectory("guest"));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
