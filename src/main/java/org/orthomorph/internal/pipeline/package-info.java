/** Internal: what the library and the command line share, so that the two cannot differ. */
package org.orthomorph.internal.pipeline;
