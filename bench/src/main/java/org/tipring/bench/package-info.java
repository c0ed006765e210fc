/** Benchmarks, each beside spandsp in the same run. docs/performance.md has the method and the results. */
@org.jspecify.annotations.NullMarked
package org.tipring.bench;
