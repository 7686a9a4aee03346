/** Vectors and units of length. */
package dev.knotwork.space;
