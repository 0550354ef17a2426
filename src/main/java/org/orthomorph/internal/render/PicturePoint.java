package org.orthomorph.internal.render;

/** A place in a picture, in small whole numbers. */
record PicturePoint(long x, long y) {}
