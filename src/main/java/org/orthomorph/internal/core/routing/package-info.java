/** Internal. Lays the first proper set of wires. */
package org.orthomorph.internal.core.routing;
