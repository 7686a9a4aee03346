/** Meshes the faces of one part. */
package dev.knotwork.mesh.part;
