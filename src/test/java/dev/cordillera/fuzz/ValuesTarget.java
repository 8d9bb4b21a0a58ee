package dev.cordillera.fuzz;

import dev.cordillera.support.Server;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

/**
 * Well-formed JSON with awkward values, which changes to raw bytes seldom reach. The first byte picks an example, and
 * each three after it a place and a value to put there. A finding prints its request, to be kept for {@link JsonTarget}.
 */
public final class ValuesTarget {
    private static final int MOST_CHANGES = 4;
    private static final List<JsonNode> EXAMPLES = examples();
    private static final JsonNode VALUES =
            Server.json("[null,0,1,-1,2,0.5,-0.5,0.999999999999,5,25,100,10000,1e-9,1e-16,1e-160,"
                    + "4.9e-324,1e9,1e160,1.7e308,-1.7e308,2147483647,-2147483648,9223372036854775807,true,'','A',[],{},[[]],[0],"
                    + "'0000-01-01','1900-01-01','2026-12-24','2026-12-25','2026-12-26','2126-11-01','9999-12-31','0D','1D','99Y',"
                    + "'2147483647M']");

    private ValuesTarget() {}

    public static void fuzzerTestOneInput(byte[] choices) {
        if (choices.length == 0) {
            return;
        }
        JsonNode request = EXAMPLES.get((choices[0] & 255) % EXAMPLES.size()).deepCopy();
        for (int i = 1; i + 2 < choices.length && i < 3 * MOST_CHANGES; i += 3) {
            List<Consumer<JsonNode>> places = new ArrayList<>();
            addPlaces(request, places);
            places.get(((choices[i] & 255) << 8 | (choices[i + 1] & 255)) % places.size())
                    .accept(VALUES.get((choices[i + 2] & 255) % VALUES.size()).deepCopy());
        }
        try {
            JsonTarget.fuzzerTestOneInput(request.toString().getBytes(StandardCharsets.UTF_8));
        } catch (RuntimeException e) {
            throw new AssertionError(request.toString(), e);
        }
    }

    private static void addPlaces(JsonNode node, List<Consumer<JsonNode>> places) {
        if (node instanceof ObjectNode object) {
            object.propertyNames().forEach(name -> places.add(value -> object.set(name, value)));
        } else if (node instanceof ArrayNode array) {
            IntStream.range(0, array.size()).forEach(index -> places.add(value -> array.set(index, value)));
        }
        node.forEach(child -> addPlaces(child, places));
    }

    private static List<JsonNode> examples() {
        try (Stream<Path> files = Files.walk(Path.of(System.getProperty("fuzz.examples", "examples")))) {
            return files.filter(file -> file.toString().endsWith(".json"))
                    .sorted()
                    .map(file -> JsonMapper.shared().readTree(file))
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
