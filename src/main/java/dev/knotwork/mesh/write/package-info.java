/** STL, OBJ and GLB. */
package dev.knotwork.mesh.write;
