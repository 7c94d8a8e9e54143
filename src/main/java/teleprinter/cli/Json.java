package teleprinter.cli;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import java.util.List;
import java.util.function.Function;

/** Pieces of reports. */
final class Json {
  private Json() {}

  static <T> JsonArray array(List<T> values, Function<T, ? extends JsonElement> each) {
    JsonArray array = new JsonArray();
    values.forEach(value -> array.add(each.apply(value)));
    return array;
  }
}
