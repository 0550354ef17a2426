/**
 * Internal: how the parts of a diagram look, as plain shapes and lines of text. This is only for
 * pictures, so it has floating-point numbers, with y pointing up. The records accept anything and
 * keep only what is safe to write into any output.
 */
package org.orthomorph.internal.diagram.look;
