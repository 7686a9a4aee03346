/**
 * The curves and surfaces of a model, parameterised as in ISO 10303-42, with angles in radians. They are immutable, and
 * lengths are in the unit of the part that holds them.
 */
package dev.knotwork.geometry;
