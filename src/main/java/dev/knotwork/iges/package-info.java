/** An IGES file as entities, with no meaning. */
package dev.knotwork.iges;
