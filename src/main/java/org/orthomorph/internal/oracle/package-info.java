/** Internal: runs another program's morpher on many pairs, judges it, and shrinks its failures. */
package org.orthomorph.internal.oracle;
