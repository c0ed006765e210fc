package org.tipring.formats.page;

import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.MappingIterator;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.tipring.core.Bytes;
import org.tipring.core.MalformedException;
import org.tipring.videotex.Controls;
import org.tipring.videotex.prestel.Attributes;
import org.tipring.videotex.prestel.Frame;
import org.tipring.videotex.prestel.FrameId;
import org.tipring.videotex.prestel.ViewdataDisplay;

/**
 * The frames of the Telstar server, one to a file or several in a list. We read the number, the routes, and the title,
 * content and footer. The header row and the prompts are the server's to add, and nothing is ever run or dialled.
 */
final class TelstarJson {
    private static final Pattern OPENING = Pattern.compile("\\s*+\\[?\\s*+\\{\\s*+\"");
    private static final Pattern OWN_KEY = Pattern.compile("\"(?:pid|content|frame-type)\"\\s*:");
    private static final Pattern LINK_TYPE = Pattern.compile("edit\\.?tf|zxnet");
    private static final int CONTENT_ROWS = 22;
    private static final int ROUTES = 11;
    private static final int LONGEST_PART = 65_536;

    private TelstarJson() {}

    static boolean isTelstar(String opening) {
        return OPENING.matcher(opening).lookingAt() && OWN_KEY.matcher(opening).find();
    }

    static List<Page.Prestel> read(String json, List<String> warnings) throws MalformedException {
        List<Page.Prestel> pages = new ArrayList<>();
        try (MappingIterator<JsonNode> frames =
                Mapper.JSON.readerFor(JsonNode.class).readValues(json)) {
            while (frames.hasNextValue()) {
                pages.add(page(frames.nextValue(), warnings));
            }
        } catch (JsonProcessingException fault) {
            JsonLocation place = fault.getLocation() == null ? JsonLocation.NA : fault.getLocation();
            throw new MalformedException(
                    Math.max(0, place.getCharOffset()),
                    "JSON",
                    (place.getLineNr() < 1 ? "too much" : "a fault in line " + place.getLineNr()) + " ("
                            + fault.getOriginalMessage().replaceFirst(" \\(.*", "") + ")");
        } catch (IOException impossibleInMemory) {
            throw new UncheckedIOException(impossibleInMemory);
        }
        return pages;
    }

    static Bytes write(Page.Prestel page) {
        FrameId id = page.id().orElse(new FrameId(100, 'a'));
        ObjectNode json = Mapper.JSON.createObjectNode();
        json.putObject("pid").put("page-no", id.page()).put("frame-id", String.valueOf(id.letter()));
        json.put("visible", true).put("frame-type", "information");
        json.putObject("content").put("data", EditTf.link(page.frame())).put("type", "edit.tf");
        ArrayNode routes = json.putArray("routing-table");
        (page.routes().isEmpty() ? usualRoutes(id) : page.routes()).forEach(routes::add);
        return Bytes.copyOf((json.toPrettyString() + "\n").getBytes(StandardCharsets.UTF_8));
    }

    /** Each digit leads to the page with that digit added, and # to the page above. */
    private static List<Integer> usualRoutes(FrameId id) {
        int continuation = new FrameId(id.page(), 'z').next().page();
        boolean hasChildren = continuation == 10L * id.page();
        return IntStream.range(0, ROUTES)
                .mapToObj(key -> key == ROUTES - 1 ? id.page() / 10 : continuation + (hasChildren ? key : 0))
                .toList();
    }

    private static Page.Prestel page(JsonNode json, List<String> warnings) throws MalformedException {
        if (!json.has("pid") && !json.has("content")) {
            throw new MalformedException(0, "a Telstar frame, with \"pid\" or \"content\"", "other JSON");
        }
        Optional<FrameId> id = id(json.path("pid"));
        id(json.path("redirect"))
                .filter(target -> target.page() != 0)
                .ifPresent(target -> warnings.add("it is a redirect to " + target));
        List<Integer> routes = new ArrayList<>();
        json.path("routing-table")
                .forEach(route -> routes.add(Math.max(0, Math.min(route.asInt(), FrameId.LAST_PAGE))));
        Part title = Part.of(json.path("title"));
        Part content = Part.of(json.path("content"));
        Part footer = Part.of(json.path("footer"));
        if (content.isCells() && title.data().isEmpty() && footer.data().isEmpty()) {
            return new Page.Prestel(content.frame(warnings), Optional.empty(), id, routes);
        }
        String codes = "\f\n" + title.wire(warnings) + content.wire(warnings) + footer.wire(warnings);
        Bytes wire = sevenBits(codes);
        return new Page.Prestel(ViewdataDisplay.show(wire), Optional.of(wire), id, routes);
    }

    private static Optional<FrameId> id(JsonNode pid) {
        return FrameId.parse(
                pid.path("page-no").asText("") + pid.path("frame-id").asText(""));
    }

    private static Bytes sevenBits(String codes) {
        return Bytes.of(codes.chars().map(code -> code & Controls.DEL).toArray());
    }

    /** Jackson takes a while to start, so it waits until a frame has been recognised. */
    private static final class Mapper {
        static final ObjectMapper JSON = new ObjectMapper();
    }

    /** A title, content or footer. A number after the type, as in "edit.tf,4", is how many rows to take. */
    private record Part(String data, String type, int rows) {
        static Part of(JsonNode json) throws MalformedException {
            String[] type =
                    json.path("type").asText("").toLowerCase(Locale.ROOT).split(",", 2);
            boolean counted = type.length == 2 && type[1].strip().matches("[0-9]{1,2}");
            String data = json.path("data").asText("");
            if (data.length() > LONGEST_PART) {
                throw new MalformedException(0, "\"data\" of at most " + LONGEST_PART + " characters", "more");
            }
            return new Part(data, type[0].strip(), counted ? Integer.parseInt(type[1].strip()) : CONTENT_ROWS);
        }

        boolean isCells() {
            return !data.isEmpty()
                    && (type.equals("rawt") || LINK_TYPE.matcher(type).matches());
        }

        Frame frame(List<String> warnings) throws MalformedException {
            return type.equals("rawt")
                    ? Cells.frame(sevenBits(data + " ".repeat(Math.max(0, Frame.CELLS - data.length()))), warnings)
                    : EditTf.readAll(data, warnings).get(0);
        }

        String wire(List<String> warnings) throws MalformedException {
            if (isCells()) {
                StringBuilder wire = new StringBuilder();
                frame(warnings).codes().stream()
                        .skip(Frame.COLUMNS)
                        .limit((long) Math.min(rows, CONTENT_ROWS) * Frame.COLUMNS)
                        .forEach(code -> wire.append(Attributes.onWire(code).toLatin1()));
                return wire.toString();
            }
            if (!data.isEmpty() && !type.matches("markup|rawv?|")) {
                throw new MalformedException(0, "the type edit.tf, zxnet, markup, rawV or rawT", "\"" + type + "\"");
            }
            return type.equals("markup") ? TelstarMarkup.toWire(data) : data;
        }
    }
}
