package org.tipring.videotex.minitel;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.tipring.videotex.photo.Area;
import org.tipring.videotex.photo.Photo;
import org.tipring.videotex.screen.Inset;
import org.tipring.videotex.screen.Position;

/** The photographs that lie over a page. They do not scroll: any cell that changes shows its character again. */
final class PhotoPlane {
    /** Ours. Beyond any of these the oldest photograph goes. */
    private static final int MAX_PHOTOS = 64;

    private static final long MAX_WEIGHT = 4L * Photo.MAX_PIXELS;
    private static final int MAX_CLEARED = 64;

    private record Layer(Photo photo, Area visible, long since, List<Area> cleared) {}

    private final PageMemory<Slot> memory;
    private final List<Layer> layers = new ArrayList<>();

    PhotoPlane(PageMemory<Slot> memory) {
        this.memory = memory;
    }

    void add(Photo photo) {
        Area visible = photo.placement().visible();
        if (photo.obstacle().isPresent() || visible.isEmpty()) {
            return;
        }
        layers.removeIf(layer -> photo.damage().isEmpty() && visible.contains(layer.visible()));
        layers.add(new Layer(photo, visible, memory.changes(), new ArrayList<>()));
        while (layers.size() > MAX_PHOTOS || weight() > MAX_WEIGHT) {
            layers.remove(0);
        }
    }

    /** Makes an area transparent (ETS 300 177 7.3.2.6). */
    void clear(Area area) {
        layers.removeIf(
                layer -> area.contains(layer.visible()) || layer.cleared().size() == MAX_CLEARED);
        for (Layer layer : layers) {
            Area lost = area.intersection(layer.visible());
            if (!lost.isEmpty() && layer.cleared().stream().noneMatch(earlier -> earlier.contains(lost))) {
                layer.cleared().add(lost);
            }
        }
    }

    void clear() {
        layers.clear();
    }

    List<Inset> insets() {
        List<Inset> insets = new ArrayList<>();
        for (Layer layer : layers) {
            List<Position> cells = Inset.of(layer.photo()).cells();
            Set<Position> overwritten = cells.stream()
                    .filter(cell -> memory.hasChangedSince(layer.since(), cell))
                    .collect(Collectors.toSet());
            if (overwritten.size() < cells.size()) {
                insets.add(new Inset(layer.photo(), overwritten, layer.cleared()));
            }
        }
        return insets;
    }

    /** A photograph takes memory for its data, and then for its pixels. */
    private long weight() {
        return layers.stream()
                .map(Layer::photo)
                .mapToLong(photo -> Math.max(photo.data().length(), (long) photo.width() * photo.height()))
                .sum();
    }
}
