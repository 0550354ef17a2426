/** Internal. The trace of a morph as JSON Lines; {@code docs/trace.md} gives the format. */
package org.orthomorph.internal.trace;
