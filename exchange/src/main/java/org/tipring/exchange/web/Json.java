package org.tipring.exchange.web;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.JsonSerializer;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.PropertyNamingStrategies;
import com.fasterxml.jackson.databind.SerializationFeature;
import com.fasterxml.jackson.databind.SerializerProvider;
import com.fasterxml.jackson.databind.exc.UnrecognizedPropertyException;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.module.SimpleModule;
import com.fasterxml.jackson.datatype.jsr310.JavaTimeModule;
import java.io.IOException;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tipring.exchange.config.NearMiss;

/** Records as JSON: keys in snake case, times in ISO 8601, constants in lower case, and null for what is absent. */
public final class Json {
    private static final ObjectMapper MAPPER = JsonMapper.builder()
            .addModule(new JavaTimeModule())
            .addModule(new SimpleModule()
                    .addSerializer(Optional.class, new Plain<>(value -> ((Optional<?>) value).orElse(null)))
                    .addSerializer(Enum.class, new Plain<>(value -> word((Enum<?>) value))))
            .propertyNamingStrategy(PropertyNamingStrategies.SNAKE_CASE)
            .disable(SerializationFeature.WRITE_DATES_AS_TIMESTAMPS)
            .build();

    private Json() {}

    /** Returns a constant's name as JSON and the database have it. */
    public static String word(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT);
    }

    public static <E extends Enum<E>> E constant(Class<E> type, String word) {
        return Stream.of(type.getEnumConstants())
                .filter(constant -> word(constant).equalsIgnoreCase(word))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("there is no '" + word + "'"
                        + NearMiss.hint(
                                word,
                                Stream.of(type.getEnumConstants())
                                        .map(Json::word)
                                        .toList())));
    }

    public static String write(Object value) {
        try {
            return MAPPER.writeValueAsString(value);
        } catch (JsonProcessingException unfit) {
            throw new IllegalStateException(unfit);
        }
    }

    /** Reads a record or a tree. An {@link IllegalArgumentException} says what is wrong, and where. */
    public static <T> T read(String json, Class<T> type) {
        try {
            return Optional.ofNullable(MAPPER.readValue(json, type))
                    .orElseThrow(() -> new IllegalArgumentException("the JSON must be an object"));
        } catch (UnrecognizedPropertyException unknown) {
            throw new IllegalArgumentException(
                    "there is no key '" + unknown.getPropertyName() + "'"
                            + NearMiss.hint(
                                    unknown.getPropertyName(),
                                    unknown.getKnownPropertyIds().stream()
                                            .map(String::valueOf)
                                            .toList()),
                    unknown);
        } catch (JsonMappingException unfit) {
            String path = unfit.getPath().stream()
                    .map(step -> Objects.requireNonNullElse(step.getFieldName(), "" + step.getIndex()))
                    .collect(Collectors.joining("."));
            throw new IllegalArgumentException(
                    path.isEmpty() ? "the JSON must be an object" : "'" + path + "' has the wrong kind of value",
                    unfit);
        } catch (JsonProcessingException malformed) {
            throw new IllegalArgumentException(
                    "it is not JSON: " + malformed.getOriginalMessage().replaceFirst(" \\(.*", ""), malformed);
        }
    }

    /** Writes a value as a simpler one. */
    private static final class Plain<T> extends JsonSerializer<T> {
        private final Function<Object, @Nullable Object> simplify;

        Plain(Function<Object, @Nullable Object> simplify) {
            this.simplify = simplify;
        }

        @Override
        public void serialize(T value, JsonGenerator json, SerializerProvider provider) throws IOException {
            provider.defaultSerializeValue(simplify.apply(value), json);
        }
    }
}
