package dev.knotwork.mesh.part;

import dev.knotwork.space.Vector3;

/**
 * A node of a face's mesh.
 *
 * @param number its index among the nodes
 * @param point that of the surface
 * @param shown that of the mesh, which on the rim may differ from the surface's by an edge's gap
 * @param uSpan how many of the face's breaks lie below it
 */
record Site(int number, double u, double v, Vector3 point, Vector3 normal, Vector3 shown, int uSpan, int vSpan) {}
