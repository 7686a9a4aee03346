/** Triangles that follow a model within a tolerance. */
package dev.knotwork.mesh;
