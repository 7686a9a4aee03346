/** Area, volume, centroid and box, by integration over the exact geometry. */
package dev.knotwork.measure;
