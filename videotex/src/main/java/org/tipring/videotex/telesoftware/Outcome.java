package org.tipring.videotex.telesoftware;

/** How an attempt to get a file ended. */
public sealed interface Outcome {
    /**
     * Every block arrived and passed its check.
     *
     * @param frames how many held the file, without the header
     */
    record Whole(TelesoftwareFile file, int frames) implements Outcome {}

    /**
     * There is no file.
     *
     * @param name from the header; empty if none was read
     * @param reason names the frame at fault
     */
    record Failed(String name, String reason) implements Outcome {}
}
