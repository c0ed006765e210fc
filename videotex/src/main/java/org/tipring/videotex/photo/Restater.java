package org.tipring.videotex.photo;

import java.util.function.Consumer;
import java.util.function.IntConsumer;
import org.tipring.core.Bytes;
import org.tipring.videotex.entity.Translation;

/**
 * Sends again what a {@link PhotoReader} finds, each photograph complete in itself. One that is no JPEG is left out.
 *
 * @param blockLength the most data in an entity, before translation
 */
public record Restater(Translation translation, int blockLength, IntConsumer codes, Consumer<Bytes> entities)
        implements PhotoReader.Listener {
    @Override
    public void text(int octet) {
        codes.accept(octet);
    }

    @Override
    public void header(PhotoHeader header) {
        if (header.isSet(ParameterType.CPA)) {
            entities.accept(header.without(ParameterType.ETM, ParameterType.TME)
                    .with(ParameterType.RTD.of(Value.of(true)))
                    .toEntity());
        }
    }

    @Override
    public void photo(Photo photo) {
        if (photo.isJpeg()) {
            entities.accept(photo.toEntities(translation, blockLength));
        }
    }
}
