/**
 * Internal. Makes a disconnected pair connected, by hidden edges called connectors. The method and
 * its proof are in proofs-notes/connectors.md.
 */
package org.orthomorph.internal.core.connect;
