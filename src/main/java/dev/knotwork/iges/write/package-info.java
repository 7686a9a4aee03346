/** From a model to an IGES file. */
package dev.knotwork.iges.write;
