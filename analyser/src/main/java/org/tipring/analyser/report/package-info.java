/**
 * Everything that is known of one input, for a browser: its events with their files, and its sound. The console and the
 * self-contained report show the same {@link org.tipring.analyser.report.Inspection} with the same script.
 */
@NullMarked
package org.tipring.analyser.report;

import org.jspecify.annotations.NullMarked;
