/** Vectors, transforms, boxes and units of length. */
package dev.knotwork.space;
