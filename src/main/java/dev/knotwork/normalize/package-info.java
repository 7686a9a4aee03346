/** Operations from a model to a model. */
package dev.knotwork.normalize;
