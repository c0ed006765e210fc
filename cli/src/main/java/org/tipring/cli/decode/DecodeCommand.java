package org.tipring.cli.decode;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.tipring.analyser.Analyser;
import org.tipring.analyser.Settings;
import org.tipring.analyser.report.Inspection;
import org.tipring.analyser.report.ReportPage;
import org.tipring.analyser.view.JsonView;
import org.tipring.analyser.view.TextView;
import org.tipring.callerid.profile.Profile;
import org.tipring.cli.console.Batch;
import org.tipring.cli.console.Console;
import org.tipring.cli.console.SafeFiles;
import org.tipring.cli.console.Status;
import org.tipring.core.Bytes;
import org.tipring.formats.Input;
import org.tipring.formats.audio.RawFormat;
import org.tipring.modem.Sampling;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Says what is in recordings, captures, dumps and hex. */
@Command(
        description = "Say what is in recordings, captures, byte dumps and hex text.",
        footer = {
            "%nExamples:",
            "  tipring decode call.wav",
            "  tipring decode --check bt capture.pcapng",
            "  tipring decode --hex '82 03 0B 01 FF 70'",
            "  arecord -f S16_LE -r 8000 | tipring decode -"
        })
public final class DecodeCommand implements Callable<Integer> {
    private static final String HEX_NAME = "--hex";
    private static final int MOST_IN_REPORT = 20;

    private final Console console;

    @Parameters(paramLabel = "FILE", description = "What to read; - is standard input.")
    List<String> files = new ArrayList<>();

    @Option(names = HEX_NAME, paramLabel = "TEXT", description = "Read this hex in place of a file.")
    @Nullable
    String hex;

    @Option(names = "--json", description = "Print one JSON object for each event.")
    boolean json;

    @Option(
            names = "--as",
            paramLabel = "KIND",
            completionCandidates = Kinds.class,
            description = "Try one protocol alone: ${COMPLETION-CANDIDATES}.")
    @Nullable
    String kind;

    @Option(
            names = "--extract",
            paramLabel = "DIR",
            description = "Save the pictures, sounds and files that are found.")
    @Nullable
    Path extractTo;

    @Option(
            names = "--report",
            paramLabel = "FILE",
            description = "Also write a page for a browser, with the sound and pictures in it.")
    @Nullable
    String reportTo;

    @Option(
            names = "--check",
            paramLabel = "PROFILE",
            description = "Hold each caller ID against a network's limits: etsi, bt, france, telenet or bellcore.")
    @Nullable
    Profile check;

    @Option(
            names = "--gain",
            paramLabel = "DB",
            description = "How much louder the recording is than the line, so that --check can judge levels.")
    @Nullable
    Double gainDb;

    @Option(
            names = "--profile",
            paramLabel = "PROFILE",
            description = "Read caller ID parameters as this network means them.")
    @Nullable
    Profile profile;

    @Option(
            names = "--raw",
            paramLabel = "ENCODING",
            description = "Read audio with no header: s16, alaw, ulaw or gsm.")
    RawFormat.@Nullable Encoding raw;

    @Option(names = "--rate", paramLabel = "HZ", description = "The sample rate for --raw (8000).")
    @Nullable
    Integer rate;

    @Option(names = "--channels", paramLabel = "N", description = "The channels for --raw (1).")
    @Nullable
    Integer channels;

    public DecodeCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() throws IOException, InterruptedException {
        if (files.isEmpty() == (hex == null)) {
            throw new IllegalArgumentException("decode needs either files (- for standard input) or --hex TEXT");
        }
        if (Console.STANDARD.equals(reportTo)) {
            throw new IllegalArgumentException("--report needs a file, since the events go to standard output");
        }
        if (Collections.frequency(files, Console.STANDARD) > 1) {
            throw new IllegalArgumentException("standard input can be read only once");
        }
        Settings settings = settings();
        if (extractTo != null) {
            SafeFiles.createFolder(extractTo);
        }
        List<FileReport> reports = Collections.synchronizedList(new ArrayList<>());
        Map<String, Inspection> inspections = new LinkedHashMap<>();
        if (reportTo != null) {
            if (files.size() > MOST_IN_REPORT) {
                throw new IllegalArgumentException("a report holds up to " + MOST_IN_REPORT + " inputs");
            }
            if (Set.copyOf(files).size() < files.size()) {
                throw new IllegalArgumentException("a report takes each file once");
            }
            for (String name : hex == null ? files : List.of(HEX_NAME)) {
                SafeFiles.requireDistinct(name, reportTo);
                inspections.put(name, new Inspection(hex == null ? new File(name).getName() : "Hex", () -> {}));
            }
        }
        List<Integer> statuses = Batch.run(console, hex == null ? files : List.of(HEX_NAME), (name, output) -> {
            FileReport report = new FileReport(
                    name,
                    json ? new JsonView(name) : new TextView(name),
                    output,
                    extractTo,
                    Optional.ofNullable(inspections.get(name)));
            reports.add(report);
            try {
                analyse(new Analyser(settings, report), output);
            } catch (IOException unreadable) {
                Optional.ofNullable(inspections.get(name)).ifPresent(page -> page.warn(console.explain(unreadable)));
                throw unreadable;
            }
            return report.finish();
        });
        if (reportTo != null) {
            console.save(
                    reportTo,
                    Bytes.copyOf(
                            ReportPage.of(List.copyOf(inspections.values())).getBytes(StandardCharsets.UTF_8)));
        }
        // As with grep, one input with something in it is enough.
        boolean satisfied = reports.stream().anyMatch(FileReport::hasFound)
                && reports.stream().noneMatch(FileReport::hasFailed);
        return statuses.contains(Status.UNUSABLE) ? Status.UNUSABLE : satisfied ? Status.DONE : Status.NEGATIVE;
    }

    private void analyse(Analyser analyser, Batch.Output output) throws IOException {
        if (hex != null) {
            analyser.analyseHex(hex);
            return;
        }
        try (Input input = output.open()) {
            analyser.analyse(input);
        }
    }

    private Settings settings() {
        if (raw == null && (rate != null || channels != null)) {
            throw new IllegalArgumentException("--rate and --channels describe audio with no header, and need --raw");
        }
        if (gainDb != null && (check == null || !Double.isFinite(gainDb))) {
            throw new IllegalArgumentException("--gain is a number of decibels, and needs --check");
        }
        int rawRate = rate == null ? Sampling.RATE : rate;
        int rawChannels = channels == null ? 1 : channels;
        return new Settings(
                Optional.ofNullable(kind).map(name -> name.toLowerCase(Locale.ROOT)),
                Optional.ofNullable(raw).map(encoding -> new RawFormat(encoding, rawRate, rawChannels)),
                Optional.ofNullable(check != null ? check : profile),
                check != null,
                gainDb == null ? OptionalDouble.empty() : OptionalDouble.of(gainDb));
    }

    static final class Kinds implements Iterable<String> {
        @Override
        public Iterator<String> iterator() {
            return Analyser.kinds().iterator();
        }
    }
}
