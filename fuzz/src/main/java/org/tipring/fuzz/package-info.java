/**
 * A fuzz target for every parser. A target may refuse its input in the way that its parser documents; anything else
 * that it throws is a fault. {@code fuzz/run} runs them under Jazzer.
 */
package org.tipring.fuzz;
