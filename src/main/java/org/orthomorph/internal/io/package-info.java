/** Internal: our own JSON formats, the limits on input, text decoding and atomic output. */
package org.orthomorph.internal.io;
