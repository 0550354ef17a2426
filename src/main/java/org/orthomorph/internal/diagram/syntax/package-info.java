/**
 * Internal: a file as a tree of named values that know their lines, and the notes on reading it.
 */
package org.orthomorph.internal.diagram.syntax;
