package org.dtn.lang.ide.command;

import com.google.gson.JsonPrimitive;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.dtn.lang.ide.client.RequestError;
import org.eclipse.lsp4j.ExecuteCommandParams;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;

/**
 * A command as a client sent it.
 *
 * @param argument the one after the URI
 */
public record Invocation(DtnCommand command, String uri, Optional<JsonPrimitive> argument) {
  public static Invocation of(ExecuteCommandParams params) {
    DtnCommand command =
        Stream.of(DtnCommand.values())
            .filter(each -> each.id().equals(params.getCommand()))
            .findFirst()
            .orElseThrow(
                () -> RequestError.invalid("There is no command " + params.getCommand() + "."));
    List<Object> arguments = Objects.requireNonNullElse(params.getArguments(), List.of());
    if (arguments.isEmpty() || !(arguments.get(0) instanceof JsonPrimitive uri)) {
      throw RequestError.invalid("The first argument of " + command.id() + " is a document's URI.");
    }
    return new Invocation(
        command,
        uri.getAsString(),
        arguments.size() > 1 && arguments.get(1) instanceof JsonPrimitive second
            ? Optional.of(second)
            : Optional.empty());
  }

  public Optional<Double> positiveNumber() {
    if (argument.isPresent() && !(argument.get().isNumber() && argument.get().getAsDouble() > 0)) {
      throw invalid("a positive number");
    }
    return argument.map(JsonPrimitive::getAsDouble);
  }

  Optional<Integer> count() {
    Optional<Double> number = positiveNumber();
    if (number.isPresent() && (number.get() % 1 != 0 || number.get() > 1_000_000)) {
      throw invalid("a whole number up to 1,000,000");
    }
    return number.map(Double::intValue);
  }

  Optional<String> text() {
    return argument.map(JsonPrimitive::getAsString);
  }

  ResponseErrorException invalid(String expected) {
    return RequestError.invalid("The second argument of " + command.id() + " is " + expected + ".");
  }
}
