/** The benchmark. It is run by {@code src/bench/run}, never by the tests. */
package org.orthomorph.bench;
