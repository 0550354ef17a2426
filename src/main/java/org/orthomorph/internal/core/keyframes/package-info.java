/**
 * Internal. From ranks back to the user's coordinates. A key frame is the drawing at the end of a
 * linear morph.
 */
package org.orthomorph.internal.core.keyframes;
