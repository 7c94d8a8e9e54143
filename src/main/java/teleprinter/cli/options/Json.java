package teleprinter.cli.options;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import java.math.BigDecimal;
import java.util.List;
import java.util.function.Function;
import teleprinter.failure.Words;

/** Helpers for JSON reports. */
public final class Json {
  private Json() {}

  /** A whole number is written with no decimal point. */
  public static Number number(double value) {
    return new BigDecimal(Words.number(value));
  }

  public static <T> JsonArray array(List<T> values, Function<T, ? extends JsonElement> each) {
    JsonArray array = new JsonArray();
    values.forEach(value -> array.add(each.apply(value)));
    return array;
  }
}
