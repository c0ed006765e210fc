/**
 * Time series of measurements: read as spreadsheets save them, and written as CSV, JSON, Sandre XML or WaterML 2.
 *
 * <pre>{@code
 * SeriesFile file = SeriesFile.read(bytes, SeriesFile.Hints.NONE);
 * Series height = new Series("O200004001", "Toulouse", "20", Quantity.HEIGHT, "mm", file.observations());
 * SeriesFormat.SANDRE.write(List.of(height), now, out);
 * }</pre>
 */
package org.tipring.formats.series;
