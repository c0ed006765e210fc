package org.tipring.cli.decode;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.tipring.analyser.Report;
import org.tipring.analyser.event.Attachment;
import org.tipring.analyser.event.Damaged;
import org.tipring.analyser.event.Event;
import org.tipring.analyser.event.Finding;
import org.tipring.analyser.report.Inspection;
import org.tipring.analyser.view.View;
import org.tipring.cli.console.Batch;
import org.tipring.cli.console.SafeFiles;
import org.tipring.cli.console.Status;
import org.tipring.modem.SampleSink;

/** Prints one input's events, saves their attachments, and remembers how they stood. */
final class FileReport implements Report {
    private final String name;
    private final View view;
    private final Batch.Output output;
    private final @Nullable Path extractTo;
    private final Set<Finding.Standing> standings = EnumSet.noneOf(Finding.Standing.class);
    private final Optional<Inspection> inspection;
    private boolean explained;
    private boolean unsaved;

    FileReport(String name, View view, Batch.Output output, @Nullable Path extractTo, Optional<Inspection> inspection) {
        this.inspection = inspection;
        this.name = name;
        this.view = view;
        this.output = output;
        this.extractTo = extractTo;
    }

    @Override
    public void event(Event event) {
        output.print(view.show(event));
        inspection.ifPresent(page -> page.event(event));
        standings.add(event.finding().standing());
        explained |= event.finding() instanceof Damaged;
        if (extractTo != null) {
            for (Attachment attachment : event.finding().attachments()) {
                save(extractTo, attachment);
            }
        }
    }

    @Override
    public void warn(String problem) {
        explained = true;
        output.warn(problem);
        inspection.ifPresent(page -> page.warn(problem));
    }

    @Override
    public SampleSink listen(int channel, long start, SampleSink analysed) {
        return inspection.map(page -> page.listen(channel, start, analysed)).orElse(analysed);
    }

    boolean hasFound() {
        return standings.contains(Finding.Standing.FOUND);
    }

    boolean hasFailed() {
        return standings.contains(Finding.Standing.FAILED);
    }

    int finish() {
        if (!hasFound() && !hasFailed() && !explained) {
            output.warn("no signal was found in it");
        }
        return unsaved ? Status.UNUSABLE : Status.DONE;
    }

    private void save(Path folder, Attachment attachment) {
        String stem = new File(name).getName().replaceFirst("\\.\\w+$", "");
        try {
            String prefix = name.startsWith("-") ? "" : stem + "-";
            output.warn("saved "
                    + SafeFiles.addTo(
                            folder,
                            prefix + attachment.name(),
                            attachment.content().get()));
        } catch (IOException failure) {
            output.warn(String.valueOf(failure.getMessage()));
            unsaved = true;
        }
    }
}
