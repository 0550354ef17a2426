/**
 * Internal. Connects a disconnected pair with hidden edges, called ties. The construction and its
 * bounds are in proofs-notes/ties.md.
 */
package org.orthomorph.internal.connect;
