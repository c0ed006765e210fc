/**
 * Recordings: WAV, AU, FLAC, MP3 and headerless audio, and anything else through ffmpeg.
 *
 * <p>WAV has its own reader because the JDK's refuses the GSM and IMA ADPCM that call recorders write. FLAC, MP3 and
 * GSM 06.10 are decoded by libraries. Samples are pushed on as soon as they have arrived, so a pipe is read live.
 *
 * <pre>{@code
 * try (Input input = Input.open(path)) {
 *     AudioFiles.read(input, listener);
 * }
 * }</pre>
 */
package org.tipring.formats.audio;
