/** From an IGES file to a model. */
package dev.knotwork.iges.read;
