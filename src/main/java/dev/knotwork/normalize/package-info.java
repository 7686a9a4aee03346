/**
 * The steps of normalizing, each from a model to a model. They share one {@link dev.knotwork.normalize.ChangeLog}.
 *
 * <ol>
 *   <li>{@code UnitChange}.
 *   <li>{@code Sewing}: {@code LooseFaces} takes the faces out of their bodies, {@code EdgeMatching} finds the edges that
 *       are the same, {@code EdgeMerging} merges them, and {@code Shells} and {@code Enclosures} make shells and solids.
 *   <li>{@code ToNurbs}: {@code NewEdges} adds seams, and {@code SplineEdges} and {@code SplineFaces} rebuild the topology
 *       on what {@code SplineConversion} gives.
 *   <li>{@code UnitKnots}, with the maps of {@code UnitParameters}.
 *   <li>{@code Cleanup} and {@code FormChange}, which treat each spline by itself.
 *   <li>{@code ToleranceIncrease}.
 * </ol>
 */
@NullMarked
package dev.knotwork.normalize;

import org.jspecify.annotations.NullMarked;
